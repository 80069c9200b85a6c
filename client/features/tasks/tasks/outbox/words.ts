import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { describeRule } from '@/shared/recurrence.ts';
import { readTask } from '../cache/lists.ts';
import { columnsOf } from '../fields/columns.ts';
import { describeValue, labelKeyOf } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';
import type { TaskEdit } from './edit.ts';

/** A task has no identifier until the server has it. */
export const nameOf = (task: Pick<TaskSummaryFragment, 'identifier' | 'title'> | null): string =>
  task ? task.identifier || t('tasks.quoted', { title: task.title }) : '';

/** What was done to these tasks, as in "Updated WEB-42". */
export const labelOf = (verb: string, ids: string[], name = nameOf(readTask(ids[0] ?? '', true))): string =>
  t(`tasks.done.${verb}`, { name, count: ids.length }, ids.length);

/** An edit in words, a line for each field. */
export function describeEdit(edit: TaskEdit, projectId = ''): string {
  const { assignee, parent, columnId, addLabel, removeLabel, archived, recurrence, ...plain } = edit;
  const column = columnsOf(projectId).find(({ id }) => id === columnId);
  const values = {
    ...plain,
    ...(column && { status: column.name }),
    assigneeId: assignee && assignee.name,
    parentId: parent && parent.title,
    recurrence: recurrence && describeRule(recurrence),
    labelIds:
      [addLabel && `+ ${addLabel.name}`, removeLabel && `− ${removeLabel.name}`].filter(Boolean).join(' ') ||
      undefined,
  };
  const lines = Object.entries<string | number | null | undefined>(values).flatMap(([field, value]) => {
    if (value === undefined) return [];
    const words =
      value === null || (column && field === 'status') ? value : (describeValue(field, `${value}`) ?? value);
    const label = t(labelKeyOf(field as FieldName));
    return t('common.labelled', { label, value: words ?? t('tasks.noValue') });
  });
  if (archived !== undefined) lines.push(t(archived ? 'tasks.archived' : 'tasks.notArchived'));
  return lines.join('\n');
}
