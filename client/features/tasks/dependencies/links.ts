import { nameOf } from '@/features/tasks/tasks/index.ts';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  AddBlockerDocument,
  type TaskChoiceFragment,
  TaskChoiceFragmentDoc,
  RemoveBlockerDocument,
  RemoveHiddenBlockersDocument,
  type LinkedTaskFragment,
  LinkedTaskFragmentDoc,
  TaskLinksDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change, KindParts } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { announce, undoable } from '@/shared/undo/useUndo.ts';

/** A task that is deleted while on show stays in the cache's lists, so that it is back if that is undone. */
export const present = <Task extends LinkedTaskFragment>(tasks: Task[]): Task[] =>
  tasks.filter(({ trashedAt }) => !trashedAt);

const withOrWithout = <Task extends { id: string }>(tasks: Task[], task: Task, isIn: boolean): Task[] => [
  ...tasks.filter(({ id }) => id !== task.id),
  ...(isIn ? [task] : []),
];

function showAtBlocker(task: TaskChoiceFragment, blockerId: string, isLinked: boolean): void {
  cache.updateQuery({ query: TaskLinksDocument, variables: { id: blockerId } }, (data) => {
    if (!data) return undefined;
    const { blocks } = data.task;
    const nodes = withOrWithout(blocks.nodes, task, isLinked);
    const totalCount = blocks.totalCount + nodes.length - blocks.nodes.length;
    return { task: { ...data.task, blocks: { ...blocks, nodes, totalCount } } };
  });
}

type Link = Change<{ task: TaskChoiceFragment; blocker: LinkedTaskFragment }>;

const linking = (
  isLinked: boolean,
): KindParts<Link['detail'], unknown, { id: string; blockerId: string }> => ({
  variables: ({ detail: { task, blocker } }) => ({ id: task.id, blockerId: blocker.id }),
  show({ detail }) {
    // The cache may know either task better than the change does.
    const stored = {
      fragment: TaskChoiceFragmentDoc,
      fragmentName: 'TaskChoice',
      id: `Task:${detail.task.id}`,
    };
    const task = cache.readFragment(stored) ?? detail.task;
    const linked = {
      fragment: LinkedTaskFragmentDoc,
      fragmentName: 'LinkedTask',
      id: `Task:${detail.blocker.id}`,
    };
    const blocker = cache.readFragment(linked) ?? detail.blocker;
    const data = { ...task, blockedBy: withOrWithout(task.blockedBy, blocker, isLinked) };
    cache.writeFragment({ ...stored, data });
    showAtBlocker(data, blocker.id, isLinked);
  },
});

const link = changeKind({ name: 'blocker.add', operation: AddBlockerDocument, ...linking(true) });
const unlink = changeKind({
  name: 'blocker.remove',
  operation: RemoveBlockerDocument,
  ...linking(false),
  needsSubject: false,
});

export const kinds = [link, unlink];

export function setLink(
  task: TaskChoiceFragment,
  blocker: LinkedTaskFragment,
  isLinked: boolean,
): Promise<void> {
  const names = { task: nameOf(task), blocker: nameOf(blocker) };
  const label = t(isLinked ? 'dependencies.added' : 'dependencies.removed', names);
  const made = (): Omit<Link, 'kind'> => ({
    detail: { task, blocker },
    label,
    taskIds: [task.id, blocker.id],
  });
  return announce(isLinked ? enqueue(link, made) : enqueue(unlink, made));
}

export function removeHiddenLinks({ id, identifier }: LinkedTaskFragment): Promise<unknown> {
  const optimistic = (): unknown =>
    cache.modify({ id: `Task:${id}`, fields: { hiddenBlockerCount: () => 0 } });
  return undoable(
    t('dependencies.removedHidden', { task: identifier }),
    change(RemoveHiddenBlockersDocument, { id }, { optimistic }),
  );
}
