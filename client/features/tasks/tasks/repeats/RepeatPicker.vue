<script setup lang="ts">
import { Repeat } from '@lucide/vue';
import { computed, ref } from 'vue';
import { today } from '@/shared/dates.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import { NEVER, repeatOptions } from './options.ts';
import RepeatDialog from './RepeatDialog.vue';

const { task } = defineProps<{ task: TaskSummaryFragment; disabled?: boolean }>();
const emit = defineEmits<{ pick: [rule: string | null] }>();
const isEditing = ref(false);

const options = computed(() => [
  ...repeatOptions(task.recurrence),
  { value: 'custom', label: t('repeats.custom') },
]);

function pick(value: string): void {
  isEditing.value = value === 'custom';
  if (!isEditing.value) emit('pick', value === NEVER ? null : value);
}
</script>

<template>
  <AppPicker
    v-slot="{ summary }"
    class="h-auto min-h-8 py-1.5 text-start whitespace-normal pointer-coarse:py-2"
    :label="$t('repeats.repeat')"
    :options="options"
    :selected="[task.recurrence ?? NEVER]"
    :disabled="disabled"
    @pick="pick"
  >
    <Repeat class="text-muted" /><span :class="{ 'text-muted': !task.recurrence }">{{ summary }}</span>
  </AppPicker>
  <RepeatDialog
    v-if="isEditing"
    :rule="task.recurrence"
    :day="task.dueDate ?? today"
    @save="pick"
    @close="isEditing = false"
  />
</template>
