<script setup lang="ts">
import { Tag } from '@lucide/vue';
import { computed } from 'vue';
import { LabelChips } from '@/features/projects/labels/index.ts';
import type { TaskLabelFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import LabelList from './LabelList.vue';

const { chosen, placeholder } = defineProps<{
  projectId: string;
  chosen: TaskLabelFragment[];
  placeholder: string;
}>();
defineEmits<{ toggle: [edit: { addLabel?: TaskLabelFragment; removeLabel?: TaskLabelFragment }] }>();

// A button's name must hold the words that it shows.
const label = computed(() => {
  const [title, value] = [t('labels.title'), chosen.map(({ name }) => name).join(', ') || placeholder];
  return value === title ? title : t('common.labelled', { label: title, value });
});
</script>

<template>
  <PopoverButton
    class="button-value h-auto min-h-8 flex-wrap gap-1 py-0.75 pointer-coarse:min-h-9"
    :label="label"
  >
    <LabelChips v-if="chosen.length > 0" :task="{ labels: chosen }" in-full />
    <template v-else
      ><Tag class="me-1 text-muted" /><span class="text-muted">{{ placeholder }}</span></template
    >
    <template #panel
      ><LabelList :project-id="projectId" :chosen="chosen" @toggle="$emit('toggle', $event)"
    /></template>
  </PopoverButton>
</template>
