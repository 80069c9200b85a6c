<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import type { TaskLabelFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { foldCase } from '@/shared/text.ts';
import { OptionList } from '@/shared/ui/option.ts';

/** Picks labels, and lets those who may make the one that they typed. */
const { projectId, chosen } = defineProps<{ projectId: string; chosen: TaskLabelFragment[] }>();
const emit = defineEmits<{
  toggle: [edit: { addLabel: TaskLabelFragment } | { removeLabel: TaskLabelFragment }];
}>();
const labels = useLabels(projectId);
const search = ref('');

const options = computed(() => {
  const name = search.value.trim();
  const isNew =
    labels.canManage && name && labels.all.every((label) => foldCase(label.name) !== foldCase(name));
  return isNew
    ? [...labels.options, { value: 'new', label: t('labels.create', { name }), icon: Plus, isMatch: true }]
    : labels.options;
});

function pick(id: string): void {
  const label = labels.all.find((each) => each.id === id) ?? labels.create(search.value.trim());
  emit('toggle', chosen.some((each) => each.id === id) ? { removeLabel: label } : { addLabel: label });
  search.value = '';
}
</script>

<template>
  <OptionList
    v-model:search="search"
    searchable
    :label="$t('labels.title')"
    :placeholder="labels.canManage ? $t('labels.findOrCreate') : undefined"
    :options="options"
    :selected="chosen.map(({ id }) => id)"
    @pick="pick"
  />
</template>
