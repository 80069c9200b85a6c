import { countBy } from 'es-toolkit';
import { computed, reactive, watch } from 'vue';
import { isOffline } from '@/shared/api/connection.ts';
import { refetchEverything, refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { today } from '@/shared/dates.ts';
import { type TaskFilter, TaskGroupsDocument } from '@/shared/generated/graphql.ts';
import { allHeld, passing } from '../cache/held.ts';
import type { Grouping, GroupKey } from '../fields/taskField.ts';

export interface GroupCounts {
  /** Takes a key for each grouping. */
  of: (...keys: GroupKey[]) => number;
  /** Those of the first grouping that have tasks. */
  keys: GroupKey[];
  /** Until then, only the tasks that the device holds are counted. Without a connection, that is all there is. */
  isExact: boolean;
  error: unknown;
  retry: () => void;
}

export function useGroupCounts(
  projectId: string,
  groupings: Grouping[],
  filter: () => TaskFilter,
): GroupCounts {
  const by = groupings.map((grouping) => grouping.by);
  const query = useQuery(TaskGroupsDocument, () => ({ projectId, by, filter: filter() }), {
    keepPreviousResult: true,
  });
  refetchWhenStale(query);
  if (by.includes('DUE_DATE')) watch(today, refetchEverything);

  const groups = computed(() => (isOffline.value ? undefined : query.result.value?.taskGroups));
  const counted = computed(() => new Map(groups.value?.map(({ keys, count }) => [keys.join(), count])));
  const held = computed(() =>
    allHeld(passing(filter())).flatMap((task) =>
      groupings.reduce<GroupKey[][]>(
        (paths, { keysOf }) => paths.flatMap((path) => keysOf(task).map((key) => [...path, key])),
        [[]],
      ),
    ),
  );
  const heldCounts = computed(() => countBy(held.value, (keys) => keys.join()));

  return reactive({
    // A task that enters an empty group shows there before the server has counted again.
    of: (...keys: GroupKey[]) => counted.value.get(keys.join()) ?? heldCounts.value[keys.join()] ?? 0,
    keys: computed(() => [
      ...new Set((groups.value?.map(({ keys }) => keys) ?? held.value).map(([key = null]) => key)),
    ]),
    isExact: computed(() => isOffline.value || groups.value !== undefined),
    error: query.error,
    retry: query.restart,
  });
}
