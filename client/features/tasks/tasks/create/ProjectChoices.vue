<script setup lang="ts">
import { refDebounced } from '@vueuse/core';
import { computed, h, ref } from 'vue';
import { ProjectMark, useProjectList } from '@/features/projects/projects/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { OptionList } from '@/shared/ui/option.ts';

/** The projects to which the person may add tasks. */
const { except } = defineProps<{ selected?: string; except?: string }>();
defineEmits<{ pick: [id: string] }>();

const search = ref('');
const settled = refDebounced(search, 100);
// Offline, the search narrows the list that the device holds.
const { page } = useProjectList(() => (isOffline.value ? '' : settled.value));
const options = computed(() =>
  (page.value?.nodes ?? [])
    .filter(({ id, permissions }) => permissions.contribute && id !== except)
    .map(({ id, name }) => ({ value: id, label: name, icon: () => h(ProjectMark, { name }) })),
);
</script>

<template>
  <OptionList
    v-model:search="search"
    searchable
    :label="$t('composer.project')"
    :options="options"
    :selected="selected ? [selected] : []"
    @pick="$emit('pick', $event)"
  />
</template>
