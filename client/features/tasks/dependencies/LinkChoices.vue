<script setup lang="ts">
import { refDebounced } from '@vueuse/core';
import { sortBy } from 'es-toolkit';
import { computed, h, ref } from 'vue';
import { StatusIcon } from '@/features/tasks/tasks/index.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type BlockedTaskFragment,
  LinkChoicesDocument,
  type TaskFilter,
} from '@/shared/generated/graphql.ts';
import { isolate } from '@/shared/text.ts';
import { type Option, OptionList } from '@/shared/ui/option.ts';

/** Offers the project's unfinished tasks, and searches every project. */
const { projectId, offers } = defineProps<{
  label: string;
  projectId: string;
  offers: (task: BlockedTaskFragment) => boolean;
}>();
const emit = defineEmits<{ pick: [task: BlockedTaskFragment] }>();

const typed = ref('');
const search = refDebounced(
  computed(() => typed.value.trim()),
  120,
);
const filter = computed((): TaskFilter =>
  search.value ? { search: search.value } : { projectId, statuses: ['TODO', 'IN_PROGRESS'] },
);
// Out of the cache, whose task lists hold whole rows.
const { result, loading } = useQuery(LinkChoicesDocument, () => ({ filter: filter.value }), {
  fetchPolicy: 'no-cache',
  nextFetchPolicy: 'no-cache',
  keepPreviousResult: true,
});

const tasks = computed(() =>
  sortBy(result.value?.tasks.nodes.filter(offers) ?? [], [
    ({ identifier }) => identifier !== search.value.toUpperCase(),
    ({ project }) => project.id !== projectId,
  ]),
);
// Until the server has answered what is typed, its last answer is narrowed here, so that Enter never picks a stale one.
const isCurrent = computed(() => !loading.value && search.value === typed.value.trim());
const options = computed(() =>
  tasks.value.map(({ id, identifier, title, status, project }): Option => ({
    value: id,
    label: title,
    hint: project.id === projectId ? identifier : `${identifier} · ${isolate(project.name)}`,
    icon: () => h(StatusIcon, { status }),
    isMatch: isCurrent.value || undefined,
  })),
);

function pick(id: string): void {
  const task = tasks.value.find((each) => each.id === id);
  if (task) emit('pick', task);
}
</script>

<template>
  <OptionList
    v-model:search="typed"
    class="w-88!"
    :label="label"
    :options="options"
    :placeholder="$t('dependencies.search')"
    searchable
    @pick="pick"
  />
</template>
