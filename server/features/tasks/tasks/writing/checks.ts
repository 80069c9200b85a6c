import { ensure, invalid } from '#platform/errors';
import { ensureLabelsOf } from '#features/projects/labels';
import type { ProjectChange } from '#features/projects/projects';
import { loadOutline } from '../reading/task.queries.ts';
import type { TaskEdit } from '../task.inputs.ts';
import { ensureAssignable } from './assignee.ts';

type Details = Pick<
  TaskEdit,
  'assigneeId' | 'labelIds' | 'addLabelIds' | 'parentId' | 'startDate' | 'dueDate'
>;

/** What a create and an update both ask of the fields that are sent. `path` starts the name of a bad one. */
export async function ensureDetailsFit(change: ProjectChange, fields: Details, path = ''): Promise<void> {
  const { assigneeId, parentId, startDate, dueDate } = fields;
  ensure(!startDate || !dueDate || startDate <= dueDate, () =>
    invalid({ [`${path}startDate`]: 'cannot be after the due date' }),
  );
  await ensureAssignable(change, `${path}assigneeId`, assigneeId);
  for (const field of ['labelIds', 'addLabelIds'] as const) {
    if (fields[field]) await ensureLabelsOf(change, path + field, fields[field]);
  }
  if (!parentId) return;
  const parent = await loadOutline(change.ctx, parentId);
  ensure(parent?.projectId === change.project.id && !parent.trashedAt, () =>
    invalid({ [`${path}parentId`]: 'is not a task of this project' }),
  );
}
