import { omit, partition, pickBy } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useQuery } from '@/shared/api/useQuery.ts';
import { LabelsDocument, type TaskFilter } from '@/shared/generated/graphql.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { useColumns } from '../fields/columns.ts';
import { partsOf } from '../fields/parts.ts';

export interface TaskFilters {
  search: string;
  readonly filter: TaskFilter;
  /** For labels and columns in the URL that the project no longer has. `filter` leaves them out, and the URL keeps them for an undo. */
  readonly dropped: { message: string; count: number; remove: () => unknown }[];
  readonly isActive: boolean;
  clear: () => void;
}

/** The ids that still exist, and the `count` of those that do not. */
interface Split {
  kept: string[] | undefined;
  count: number;
}

/** The filters of the view, which live in its URL. */
export function useTaskFilter(offered = partsOf('filter')): TaskFilters {
  const [route, router, search] = [useRoute(), useRouter(), useUrlParam('q')];
  const pickers = offered.map(([, picker]) => ({ ...picker, value: useUrlParam(picker.param) }));

  // The earlier picker wins: a chosen status holds, though "overdue" names statuses too.
  const named = computed(() =>
    pickers.reduceRight<TaskFilter>(
      (all, { toFilter, value }) => ({ ...all, ...given(toFilter(value.value) ?? {}) }),
      {},
    ),
  );
  const projectId = (): string | undefined => route.params.projectId as string | undefined;
  // The filter bar's label picker keeps this up to date.
  const { result } = useQuery(LabelsDocument, { id: projectId() ?? '' }, () => ({
    fetchPolicy: 'cache-first',
    enabled: Boolean(named.value.labelIds && projectId()),
  }));
  const columns = useColumns(projectId);

  function split(ids: TaskFilter['labelIds'], known: { id: string }[] | undefined): Split {
    const [kept, gone] = partition(
      ids?.map(String) ?? [],
      (id) => known?.some((each) => each.id === id) ?? true,
    );
    return { kept: kept.length > 0 ? kept : undefined, count: gone.length };
  }
  const labelIds = computed(() => split(named.value.labelIds, result.value?.project.labels));
  const columnIds = computed(() => split(named.value.columnIds, projectId() ? columns.value : undefined));

  const filter = computed(() =>
    given({
      ...named.value,
      search: search.value.trim() || undefined,
      labelIds: labelIds.value.kept,
      columnIds: columnIds.value.kept,
    }),
  );
  const note = (message: string, param: string, { kept, count }: Split): TaskFilters['dropped'] =>
    count > 0
      ? [
          {
            message,
            count,
            remove: () => router.replace({ query: { ...route.query, [param]: kept?.join() } }),
          },
        ]
      : [];

  return reactive({
    search,
    filter,
    dropped: computed(() => [
      ...note('filters.deletedColumns', 'status', columnIds.value),
      ...note('filters.deletedLabels', 'label', labelIds.value),
    ]),
    isActive: computed(() => Object.keys(filter.value).length > 0),
    clear: () =>
      void router.replace({ query: omit(route.query, ['q', ...pickers.map(({ param }) => param)]) }),
  });
}

const given = (filter: TaskFilter): TaskFilter => pickBy(filter, (value) => value !== undefined);
