import { useQuery } from '@vue/apollo-composable';
import { omit, pickBy, uniq } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { addDays, today } from '@/shared/dates.ts';
import { type ArchivedFilter, LabelsDocument, type TaskFilter } from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { PRIORITIES, STATUSES } from '../enums.ts';

const PARAMS = ['q', 'status', 'priority', 'assignee', 'label', 'due', 'archived'];
const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export const DUE_RANGES: Record<string, (today: string) => TaskFilter> = {
  overdue: (day) => ({ dueTo: addDays(day, -1), statuses: ['TODO', 'IN_PROGRESS'] }),
  today: (day) => ({ dueFrom: day, dueTo: day }),
  week: (day) => ({ dueFrom: day, dueTo: addDays(day, 7) }),
  none: () => ({ due: 'NONE' }),
};

export interface TaskFilters {
  search: string;
  /** Lower-case values, comma-separated. */
  status: string;
  priority: string;
  /** An id, `me` or `none`. */
  assignee: string;
  /** Ids, comma-separated. */
  label: string;
  /** A key of `DUE_RANGES`. */
  due: string;
  /** `include` or `only`. */
  archived: string;
  readonly filter: TaskFilter;
  /** How many in `label` the project no longer has. `filter` leaves them out, and the URL keeps them for an undo. */
  readonly deletedLabelCount: number;
  readonly isActive: boolean;
  clear: () => void;
}

function valuesIn<Value extends string>(param: string, known: Value[]): Value[] {
  return known.filter((value) => param.split(',').includes(value.toLowerCase()));
}

/** The filters of the view, which live in its URL. A value that means nothing is ignored. */
export function useTaskFilter(): TaskFilters {
  const [route, router, session] = [useRoute(), useRouter(), useSession()];
  const params = {
    search: useUrlParam('q'),
    status: useUrlParam('status'),
    priority: useUrlParam('priority'),
    assignee: useUrlParam('assignee'),
    label: useUrlParam('label'),
    due: useUrlParam('due'),
    archived: useUrlParam('archived'),
  };

  const namedLabels = computed(() => uniq(params.label.value.split(',').filter((id) => ID.test(id))));
  // The filter bar's label picker keeps this up to date.
  const { result } = useQuery(LabelsDocument, { id: String(route.params.projectId) }, () => ({
    fetchPolicy: 'cache-first',
    enabled: namedLabels.value.length > 0,
  }));
  const labelIds = computed(() =>
    namedLabels.value.filter((id) => result.value?.project.labels.some((label) => label.id === id) ?? true),
  );

  const filter = computed((): TaskFilter => {
    const { search, status, priority, assignee, due, archived } = reactive(params);
    const chosen = {
      search: search.trim(),
      statuses: valuesIn(status, STATUSES),
      priorities: valuesIn(priority, PRIORITIES),
      archived: valuesIn<ArchivedFilter>(archived, ['INCLUDE', 'ONLY'])[0],
      assigneeId: assignee === 'me' ? session.userId : ID.exec(assignee)?.[0],
      labelIds: labelIds.value,
    };
    return {
      ...(Object.hasOwn(DUE_RANGES, due) && DUE_RANGES[due]?.(today.value)),
      ...pickBy(chosen, (value) => Boolean(value?.length)),
      ...(assignee === 'none' && { unassigned: true }),
    };
  });

  return reactive({
    ...params,
    filter,
    deletedLabelCount: computed(() => namedLabels.value.length - labelIds.value.length),
    isActive: computed(() => Object.keys(filter.value).length > 0),
    clear: () => void router.replace({ query: omit(route.query, PARAMS) }),
  });
}
