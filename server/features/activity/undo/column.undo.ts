import { ensure, found } from '#platform/errors';
import { Column, isLastOfStatus } from '#features/projects/columns';
import { projectPolicy, type Reversal, sortFields } from '#features/projects/projects';
import { Task } from '#features/tasks/tasks';

export const reverseColumn: Reversal = async (change, event) => {
  const { ctx, em, record, standing } = change;
  ensure(projectPolicy.canAdminister(standing));
  const column = found(await em.findOne(Column, event.subjectId));

  if (event.type === 'column.deleted') {
    record.update('column.restored', column, { trashedAt: null });
    return [];
  }
  if (event.type === 'column.created' || event.type === 'column.restored') {
    if (column.trashedAt) return [];
    if (event.writtenSince.length > 0) return ['existence'];
    // The count must see the tasks that this same undo has moved out. If a repeat that an earlier step completed has
    // put its next task here, the column stays.
    await em.flush();
    if (
      (await isLastOfStatus(change, column)) ||
      (await em.count(Task, { columnId: column.id, trashedAt: null })) > 0
    )
      return ['existence'];
    record.update('column.deleted', column, { trashedAt: ctx.now });
    return [];
  }
  const { restore, left } = sortFields(column, event);
  if (restore.cancelled && (await isLastOfStatus(change, column))) {
    delete restore.cancelled;
    left.push('cancelled');
  }
  record.update(event.type, column, restore);
  return left;
};
