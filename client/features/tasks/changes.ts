import { omit } from 'es-toolkit';
import { cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import { markStale } from '@/shared/api/staleness.ts';
import {
  CreateTaskDocument,
  DeleteTaskDocument,
  type TaskDetailFragment,
  type TaskSummaryFragment,
  type TaskUpdateInput,
  UpdateTaskDocument,
} from '@/shared/generated/graphql.ts';
import { cacheIdOf, placeTask, SUMMARY, unlistTask } from './cache/lists.ts';

/** The fields that a person sets, as the interface shows them. */
export type TaskFields = Pick<
  TaskDetailFragment,
  'title' | 'description' | 'status' | 'priority' | 'assignee' | 'dueDate'
>;

function inputOf(fields: Partial<TaskFields>): TaskUpdateInput {
  return { ...omit(fields, ['assignee']), assigneeId: fields.assignee && fields.assignee.id };
}

function show(task: TaskSummaryFragment): void {
  cache.writeFragment({ ...SUMMARY, id: cacheIdOf(task.id), data: task });
  placeTask(task.id);
}

export async function createTask(id: string, projectId: string, fields: TaskFields): Promise<void> {
  const now = new Date().toISOString();
  const permissions = { __typename: 'TaskPermissions', update: true, delete: true } as const;
  const expected = {
    __typename: 'Task',
    ...fields,
    id,
    projectId,
    createdAt: now,
    updatedAt: now,
    permissions,
  } as const;
  const input = { ...inputOf(fields), id, projectId, title: fields.title };
  await change(
    CreateTaskDocument,
    { input },
    { optimistic: () => show(expected), update: () => placeTask(id) },
  );
  markStale();
}

export async function updateTask(id: string, fields: Partial<TaskFields>): Promise<void> {
  const updatedAt = new Date().toISOString();
  const optimistic = (): void => {
    const task = cache.readFragment({ ...SUMMARY, id: cacheIdOf(id) });
    if (task) show({ ...task, ...fields, updatedAt });
  };
  await change(
    UpdateTaskDocument,
    { id, input: inputOf(fields) },
    { optimistic, update: () => placeTask(id) },
  );
  markStale();
}

export async function deleteTask(id: string): Promise<void> {
  const unlist = (): void => unlistTask(id);
  await change(DeleteTaskDocument, { id }, { optimistic: unlist, update: unlist });
  markStale();
}
