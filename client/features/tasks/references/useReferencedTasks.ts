import { createSharedComposable } from '@vueuse/core';
import { uniq } from 'es-toolkit';
import { computed, onScopeDispose, shallowReactive } from 'vue';
import { MAX_REFERENCES } from '#common/limits';
import { heldTasks } from '@/features/tasks/tasks/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { refreshLater, staleWork } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { type LinkedTaskFragment, TaskReferencesDocument } from '@/shared/generated/graphql.ts';

/** One that the device holds does not say where its project's events have got to. */
export type ReferencedTask = Omit<LinkedTaskFragment, 'project'> & {
  project: { id: string; name: string; lastEventNumber?: number };
};

/** Without the server. The device does not know former identifiers. */
export const heldTasksCalled = (name: string): ReferencedTask[] =>
  heldTasks(({ id, identifier, trashedAt }) => !trashedAt && [id, identifier].includes(name), {
    field: 'CREATED_AT',
    direction: 'ASC',
  });

/** All the texts on show share one request. */
const useLookUp = createSharedComposable(() => {
  const askers = shallowReactive(new Set<() => string[]>());
  const references = computed(() =>
    uniq([...askers].flatMap((names) => names()))
      .slice(0, MAX_REFERENCES)
      .sort(),
  );
  const query = useQuery(
    TaskReferencesDocument,
    () => ({ references: references.value }),
    () => ({ enabled: references.value.length > 0, keepPreviousResult: true }),
  );
  // What an identifier fits changes with new tasks, and with what the person may see.
  refetchOnEvents(query, ({ type }) => type === 'task.created' || type === 'task.restored');
  staleWork.on(() => query.query.value?.refetch().catch(refreshLater));
  const answers = computed(
    () => new Map(query.result.value?.taskReferences.map(({ reference, tasks }) => [reference, tasks])),
  );
  return { askers, answers };
});

/** Gives the tasks that one of these identifiers or ids fits, among those that the person may see. Reactive. */
export function useReferencedTasks(names: () => string[]): (name: string) => ReferencedTask[] {
  const { askers, answers } = useLookUp();
  askers.add(names);
  onScopeDispose(() => askers.delete(names));
  return (name) =>
    answers.value.get(name)?.filter(({ trashedAt }) => !trashedAt) ??
    (isOffline.value ? heldTasksCalled(name) : []);
}
