<script setup lang="ts">
import { refDebounced } from '@vueuse/core';
import { sortBy } from 'es-toolkit';
import { computed, h, ref } from 'vue';
import { cache } from '@/shared/api/cache.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type TaskChoiceFragment,
  TaskChoiceFragmentDoc,
  TaskChoicesDocument,
  type TaskFilter,
} from '@/shared/generated/graphql.ts';
import { isolate } from '@/shared/text.ts';
import { type Option, OptionList } from '@/shared/ui/option.ts';
import { heldTasks, passing } from '../cache/held.ts';
import TaskStatus from '../fields/TaskStatus.vue';

/** Offers the project's unfinished tasks, and searches all that pass `within`. */
const { projectId, within, offers } = defineProps<{
  label: string;
  placeholder: string;
  projectId: string;
  within?: TaskFilter;
  offers: (task: TaskChoiceFragment) => boolean;
}>();
const emit = defineEmits<{ pick: [task: TaskChoiceFragment] }>();

const MAX_HELD = 20;

const typed = ref('');
const search = refDebounced(
  computed(() => typed.value.trim()),
  120,
);
const filter = computed((): TaskFilter =>
  search.value
    ? { ...within, search: search.value }
    : { ...within, projectId, statuses: ['TODO', 'IN_PROGRESS'] },
);
// Out of the cache, whose task lists hold whole rows.
const { result, loading } = useQuery(TaskChoicesDocument, () => ({ filter: filter.value }), {
  fetchPolicy: 'no-cache',
  nextFetchPolicy: 'no-cache',
  keepPreviousResult: true,
});

const held = (): TaskChoiceFragment[] =>
  heldTasks(passing(filter.value), { field: 'UPDATED_AT', direction: 'DESC' }, MAX_HELD).flatMap(
    ({ id }) =>
      cache.readFragment(
        { id: `Task:${id}`, fragment: TaskChoiceFragmentDoc, fragmentName: 'TaskChoice' },
        true,
      ) ?? [],
  );
const tasks = computed(() =>
  sortBy((isOffline.value ? held() : (result.value?.tasks.nodes ?? [])).filter(offers), [
    ({ identifier }) => identifier !== search.value.toUpperCase(),
    ({ project }) => project.id !== projectId,
  ]),
);
// Until the server has answered what is typed, its last answer is narrowed here, so that Enter never picks a stale one.
const isCurrent = computed(() => (isOffline.value || !loading.value) && search.value === typed.value.trim());
const options = computed(() =>
  tasks.value.map(({ id, identifier, title, status, columnId, project }): Option => ({
    value: id,
    label: title,
    hint: project.id === projectId ? identifier : `${identifier} · ${isolate(project.name)}`,
    icon: () => h(TaskStatus, { task: { status, columnId, projectId: project.id }, 'aria-hidden': true }),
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
    :label="label"
    :options="options"
    :placeholder="placeholder"
    searchable
    @pick="pick"
  />
</template>
