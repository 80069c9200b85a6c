import { omit } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { TaskOrder } from '@/shared/generated/graphql.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { byColumn } from '../fields/groupings.ts';
import { GROUPINGS, SORTINGS } from '../fields/parts.ts';
import type { Grouping } from '../fields/taskField.ts';

export type Layout = 'list' | 'board';

export const UNGROUPED = 'none';

const NEWEST_FIRST = { name: 'newest', order: { field: 'CREATED_AT', direction: 'DESC' } } as const;
const GROUP_PARAMS = { list: ['group', byColumn.name], board: ['lanes', UNGROUPED] } as const;

interface Display {
  /** The list's groups, or the board's swimlanes. */
  readonly grouping: Grouping | undefined;
  readonly choices: typeof GROUPINGS;
  groupBy: (name: string) => unknown;
  readonly sorting: { name: string; order: TaskOrder };
  sortBy: (name: string) => unknown;
  nests: boolean;
}

/** How a view arranges its tasks, which lives in its URL. */
export function useDisplay(layout: Layout): Display {
  const [route, router] = [useRoute(), useRouter()];
  const [param, usual] = GROUP_PARAMS[layout];
  const [group, sort, nest] = [useUrlParam(param), useUrlParam('sort'), useUrlParam('nest')];
  const choices = GROUPINGS.filter(({ by }) => layout === 'list' || by !== byColumn.by);
  const named = (wanted: string): Grouping | undefined => choices.find(({ name }) => name === wanted);

  return reactive({
    grouping: computed(() => (group.value === UNGROUPED ? undefined : (named(group.value) ?? named(usual)))),
    choices,
    groupBy: (name: string) =>
      router.replace({
        query: { ...omit(route.query, ['fold', 'unfold']), [param]: name === usual ? undefined : name },
      }),
    sorting: computed(() => SORTINGS.find(({ name }) => name === sort.value) ?? NEWEST_FIRST),
    sortBy: (name: string) => (sort.value = name === NEWEST_FIRST.name ? '' : name),
    nests: computed({ get: () => nest.value === 'on', set: (is) => (nest.value = is ? 'on' : '') }),
  });
}
