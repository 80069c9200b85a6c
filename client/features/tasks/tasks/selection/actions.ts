import { sortBy } from 'es-toolkit';
import { onScopeDispose, shallowReactive } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import type { Action } from '@/shared/ui/option.ts';

export type TaskAction = Action & { keys?: string[] };

/** Gives the actions that suit these tasks, of which there is at least one. It checks their permissions itself. */
type Source = (tasks: TaskSummaryFragment[]) => TaskAction[];

const sources = shallowReactive(new Set<Source>());

/** Offers actions in a task's menus, the bulk bar and the palette, for as long as the calling component lives. */
export function offerTaskActions(source: Source): void {
  sources.add(source);
  onScopeDispose(() => sources.delete(source));
}

/** By name, as the order in which features load must not show. */
export const offeredActions = (tasks: TaskSummaryFragment[]): TaskAction[] =>
  tasks.length > 0
    ? sortBy(
        [...sources].flatMap((source) => source(tasks)),
        ['label'],
      )
    : [];
