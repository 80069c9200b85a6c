import { cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  AddBlockerDocument,
  type BlockedTaskFragment,
  BlockedTaskFragmentDoc,
  RemoveBlockerDocument,
  RemoveHiddenBlockersDocument,
  type LinkedTaskFragment,
  TaskLinksDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

/** A task that is deleted while on show stays in the cache's lists, so that it is back if that is undone. */
export const present = <Task extends LinkedTaskFragment>(tasks: Task[]): Task[] =>
  tasks.filter(({ trashedAt }) => !trashedAt);

const withOrWithout = <Task extends { id: string }>(tasks: Task[], task: Task, isIn: boolean): Task[] => [
  ...tasks.filter(({ id }) => id !== task.id),
  ...(isIn ? [task] : []),
];

function showAtBlocker(task: BlockedTaskFragment, blockerId: string, isLinked: boolean): void {
  cache.updateQuery({ query: TaskLinksDocument, variables: { id: blockerId } }, (data) => {
    if (!data) return undefined;
    const { blocks } = data.task;
    const nodes = withOrWithout(blocks.nodes, task, isLinked);
    const totalCount = blocks.totalCount + nodes.length - blocks.nodes.length;
    return { task: { ...data.task, blocks: { ...blocks, nodes, totalCount } } };
  });
}

export function setLink(
  task: BlockedTaskFragment,
  blocker: LinkedTaskFragment,
  isLinked: boolean,
): Promise<unknown> {
  const stored = { fragment: BlockedTaskFragmentDoc, fragmentName: 'BlockedTask', id: `Task:${task.id}` };
  const current = (): BlockedTaskFragment => cache.readFragment(stored) ?? task;
  const variables = { id: task.id, blockerId: blocker.id };
  const effects = {
    optimistic(): void {
      const data = { ...current(), blockedBy: withOrWithout(current().blockedBy, blocker, isLinked) };
      cache.writeFragment({ ...stored, data });
      showAtBlocker(data, blocker.id, isLinked);
    },
    update: () => showAtBlocker(current(), blocker.id, isLinked),
  };
  const names = { task: task.identifier, blocker: blocker.identifier };
  return isLinked
    ? undoable(t('dependencies.added', names), change(AddBlockerDocument, variables, effects))
    : undoable(t('dependencies.removed', names), change(RemoveBlockerDocument, variables, effects));
}

export function removeHiddenLinks({ id, identifier }: LinkedTaskFragment): Promise<unknown> {
  const optimistic = (): unknown =>
    cache.modify({ id: `Task:${id}`, fields: { hiddenBlockerCount: () => 0 } });
  return undoable(
    t('dependencies.removedHidden', { task: identifier }),
    change(RemoveHiddenBlockersDocument, { id }, { optimistic }),
  );
}
