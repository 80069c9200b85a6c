import { sumBy } from 'es-toolkit';
import { computed, h, reactive } from 'vue';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { byColumn } from '../fields/groupings.ts';
import StatusIcon from '../fields/StatusIcon.vue';
import type { Group, Grouping } from '../fields/taskField.ts';
import { type Fold, useFolds } from './useFolds.ts';
import { type GroupCounts, useGroupCounts } from './useGroupCounts.ts';

export type ListGroup = Group & Fold & { filter: TaskFilter; count: number };

interface ListGroups extends Pick<GroupCounts, 'isExact' | 'error' | 'retry'> {
  all: ListGroup[];
  total: number;
}

const finished = (): Group => ({
  key: 'finished',
  label: t('groups.finished'),
  icon: () => h(StatusIcon, { status: 'DONE' }),
  isFinished: true,
  enter: { status: 'DONE' },
  leave: { status: 'TODO' },
});

/** The groups of a project's list. Finished work has groups of its own, folded, unless a filter says which statuses to show. */
export function useListGroups(
  projectId: string,
  grouping: Grouping | undefined,
  filter: () => TaskFilter,
): ListGroups {
  const foldOf = useFolds();
  const namesStatus = (): boolean => Boolean(filter().statuses ?? filter().columnIds);
  const columns = byColumn.useGroups(projectId, () => []);
  const columnCounts = useGroupCounts(projectId, [byColumn], filter);
  const countOf = (groups: Group[]): number => sumBy(groups, ({ key }) => columnCounts.of(key));

  const isByField = grouping !== undefined && grouping.by !== byColumn.by;
  const hasFinished = (): boolean => isByField && !namesStatus();
  const grouped = (): TaskFilter =>
    hasFinished() ? { ...filter(), statuses: ['TODO', 'IN_PROGRESS'] } : filter();
  const counts = isByField ? useGroupCounts(projectId, [grouping], grouped) : columnCounts;
  const groups = isByField ? grouping.useGroups(projectId, () => counts.keys) : columns;

  const listGroup = (group: Group, own: TaskFilter, count: number): ListGroup => ({
    ...group,
    ...foldOf(group.key, group.isFinished && !namesStatus() && !filter().search),
    filter: own,
    count,
  });

  const total = computed(() => countOf(columns()));
  const all = computed(() => {
    if (!grouping) return [listGroup({ key: 'all', label: '' }, filter(), total.value)];
    const { by } = grouping;
    const own = groups().map((group) =>
      listGroup(group, { ...grouped(), groups: [{ by, key: group.key }] }, counts.of(group.key)),
    );
    if (!hasFinished()) return own;
    const count = countOf(columns().filter(({ isFinished }) => isFinished));
    return [...own, listGroup(finished(), { ...filter(), statuses: ['DONE'] }, count)];
  });

  return reactive({
    all,
    total,
    isExact: computed(() => counts.isExact && columnCounts.isExact),
    error: computed(() => counts.error ?? columnCounts.error),
    retry: () => [counts, columnCounts].forEach(({ retry }) => retry()),
  });
}
