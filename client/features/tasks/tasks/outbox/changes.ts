// Each of these resolves once its change is in the outbox. It rejects only input that the server would surely refuse.
import { compact } from 'es-toolkit';
import { MAX_BULK, MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH } from '#common/limits';
import { ensureValid, textProblem } from '@/shared/api/validation.ts';
import { today } from '@/shared/dates.ts';
import { t } from '@/shared/i18n.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { announce } from '@/shared/undo/useUndo.ts';
import { readTask } from '../cache/lists.ts';
import { baseOf, type TaskEdit } from './edit.ts';
import { create, type NewTask, remove, reword, type Update, update, updateMany } from './kinds.ts';
import { describeEdit, labelOf } from './words.ts';

const PROBLEMS = {
  title: (text: string, blank = 'cannot be empty') => textProblem(text, MAX_NAME_LENGTH, blank),
  description: (text: string) => textProblem(text, MAX_DESCRIPTION_LENGTH),
};

/** `project` is the name of one that is not on show, for saying where the tasks went. */
export async function createTasks(projectId: string, tasks: NewTask[], project?: string): Promise<void> {
  ensureValid({ title: tasks.length > MAX_BULK && `must have at most ${MAX_BULK} lines` });
  for (const { title, description, dueDate } of tasks) {
    ensureValid({
      title: PROBLEMS.title(title, 'is required'),
      description: PROBLEMS.description(description ?? ''),
      dueDate: dueDate !== null && dueDate < today.value && 'cannot be in the past',
    });
  }
  const ids = tasks.map(({ id }) => id);
  const text = [tasks.map(({ title }) => title).join('\n'), tasks[0]?.description]
    .filter(Boolean)
    .join('\n\n');
  const [name, count] = [tasks[0]?.title, ids.length];
  const label = project
    ? t('composer.createdIn', { name, count, project }, count)
    : labelOf('created', ids, name);
  await announce(
    enqueue(create, () => ({ detail: { projectId, tasks }, label, text, taskIds: ids, makes: ids })),
  );
}

function updateOf(taskIds: string[], edit: TaskEdit): Omit<Update, 'kind'> {
  const tasks = taskIds.flatMap((id) => readTask(id, true) ?? []);
  const { addLabel, removeLabel, ...fields } = edit;
  return {
    detail: edit,
    base: baseOf(edit, tasks),
    label: labelOf(edit.archived ? 'archived' : 'updated', taskIds),
    text: describeEdit(edit, tasks[0]?.projectId),
    taskIds,
    slot: [...taskIds, ...compact([addLabel?.id, removeLabel?.id]), ...Object.keys(fields).sort()].join(),
  };
}

export const updateTask = (id: string, edit: TaskEdit): Promise<void> =>
  announce(enqueue(update, () => updateOf([id], edit)));

export const updateTasks = (ids: string[], edit: TaskEdit): Promise<void> =>
  ids.length === 1 ? updateTask(ids.join(), edit) : announce(enqueue(updateMany, () => updateOf(ids, edit)));

/** `base` is the text that the edit started from. */
export async function rewordTask(
  id: string,
  field: keyof typeof reword,
  typed: string,
  base: string,
): Promise<void> {
  const text = field === 'title' ? typed.trim() : typed;
  ensureValid({ [field]: text !== base && PROBLEMS[field](text) });
  const change = { detail: null, text, base, taskIds: [id], slot: `${id},${field}` };
  await announce(enqueue(reword[field], () => ({ ...change, label: labelOf('updated', [id]) })));
}

export const deleteTasks = (ids: string[]): Promise<void> =>
  announce(enqueue(remove, () => ({ detail: null, label: labelOf('deleted', ids), taskIds: ids })));
