import { omit, pickBy } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useQuery } from '@/shared/api/useQuery.ts';
import { LabelsDocument, type TaskFilter } from '@/shared/generated/graphql.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { partsOf } from '../fields/parts.ts';

export interface TaskFilters {
  search: string;
  readonly filter: TaskFilter;
  /** How many labels in the URL the project no longer has. `filter` leaves them out, and the URL keeps them for an undo. */
  readonly deletedLabelCount: number;
  readonly isActive: boolean;
  clear: () => void;
}

/** The filters of the view, which live in its URL. */
export function useTaskFilter(): TaskFilters {
  const [route, router, search] = [useRoute(), useRouter(), useUrlParam('q')];
  const pickers = partsOf('filter').map(([, picker]) => ({ ...picker, value: useUrlParam(picker.param) }));

  // The earlier picker wins: a chosen status holds, though "overdue" names statuses too.
  const named = computed(() =>
    pickers.reduceRight<TaskFilter>(
      (all, { toFilter, value }) => ({ ...all, ...given(toFilter(value.value) ?? {}) }),
      {},
    ),
  );
  // The filter bar's label picker keeps this up to date.
  const { result } = useQuery(LabelsDocument, { id: String(route.params.projectId) }, () => ({
    fetchPolicy: 'cache-first',
    enabled: Boolean(named.value.labelIds),
  }));
  const labelIds = computed(
    () =>
      named.value.labelIds?.filter(
        (id) => result.value?.project.labels.some((label) => label.id === id) ?? true,
      ) ?? [],
  );
  const filter = computed(() =>
    given({
      ...named.value,
      search: search.value.trim() || undefined,
      labelIds: labelIds.value.length > 0 ? labelIds.value : undefined,
    }),
  );

  return reactive({
    search,
    filter,
    deletedLabelCount: computed(() => (named.value.labelIds?.length ?? 0) - labelIds.value.length),
    isActive: computed(() => Object.keys(filter.value).length > 0),
    clear: () =>
      void router.replace({ query: omit(route.query, ['q', ...pickers.map(({ param }) => param)]) }),
  });
}

const given = (filter: TaskFilter): TaskFilter => pickBy(filter, (value) => value !== undefined);
