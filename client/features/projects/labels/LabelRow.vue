<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { summaryOf } from '@/shared/api/failure.ts';
import type { LabelColor, TaskLabelFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import { COLORS } from './colors.ts';
import { deleteLabel, updateLabel } from './changes.ts';
import { dotOf } from './useLabels.ts';

const { label } = defineProps<{ label: TaskLabelFragment }>();
const typed = ref<string>();
const problem = ref<string>();
const name = computed({ get: () => typed.value ?? label.name, set: (text) => (typed.value = text) });
const colors = computed(() =>
  (Object.keys(COLORS) as LabelColor[]).map((value) => ({
    value,
    label: t(`labels.colors.${value}`),
    icon: dotOf(value),
  })),
);

async function rename(): Promise<void> {
  const sent = name.value;
  problem.value = undefined;
  try {
    await updateLabel(label, { name: sent });
    if (typed.value === sent) typed.value = undefined;
  } catch (error) {
    problem.value = summaryOf(error);
  }
}
</script>

<template>
  <li class="flex flex-wrap items-center gap-x-1 p-1.5">
    <AppPicker
      icon-only
      :label="$t('labels.color')"
      :options="colors"
      :selected="[label.color]"
      @pick="updateLabel(label, { color: $event }).catch(reportUnsaved)"
    />
    <input
      v-model="name"
      dir="auto"
      class="h-8 w-0 flex-1 rounded-md px-2 text-ellipsis hover:bg-hover"
      :aria-label="$t('labels.name')"
      :aria-invalid="Boolean(problem)"
      @change="rename"
    />
    <IconButton
      :icon="Trash2"
      :label="$t('labels.delete', { name: label.name })"
      @click="deleteLabel(label).catch(reportUnsaved)"
    />
    <FieldError class="w-full ps-11" :message="problem" />
  </li>
</template>
