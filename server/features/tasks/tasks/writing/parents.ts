import { ensure, invalid } from '#platform/errors';
import { reactions } from '#features/projects/projects';
import { outlineIn } from './change-tasks.ts';

/** It runs under the project's lock, and for an undo too, so no order of edits can close a circle. */
export const checkParent = reactions.add(async (change, { type, subjectId, after: { parentId } }) => {
  if (!type.startsWith('task.') || typeof parentId !== 'string') return;
  let ancestor = await outlineIn(change, parentId);
  // An undo may name a parent that has been purged since.
  ensure(ancestor?.projectId === change.project.id, () =>
    invalid({ parentId: 'is not a task of this project' }),
  );

  for (
    const seen = new Set([subjectId]);
    ancestor;
    ancestor = ancestor.parentId ? await outlineIn(change, ancestor.parentId) : undefined
  ) {
    ensure(!seen.has(ancestor.id), () => invalid({ parentId: 'would make the task a subtask of itself' }));
    seen.add(ancestor.id);
  }
});
