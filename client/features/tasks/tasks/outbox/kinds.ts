import { cache } from '@/shared/api/cache.ts';
import { staleCounts } from '@/shared/api/staleness.ts';
import {
  CreateTasksDocument,
  DeleteTasksDocument,
  ProjectNameFragmentDoc,
  type TaskStateFragment,
  type TaskUpdateInput,
  UpdateTaskDocument,
  type UpdateTaskMutation,
  type UpdateTaskMutationVariables,
  UpdateTasksDocument,
} from '@/shared/generated/graphql.ts';
import type { Change, ChangeKind } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { readTask, receiveTasks } from '../cache/lists.ts';
import { patchTasks, showNewTasks } from '../cache/expected.ts';
import { INITIAL_VALUES } from '../fields/parts.ts';
import { expectedFields, expectedPlace, inputOf, type TaskEdit, type TaskFields } from './edit.ts';

export type NewTask = TaskFields & { id: string };
export type Creation = Change<{ projectId: string; tasks: NewTask[] }>;
/** Its `base` is by the id of the task. */
export type Update = Change<TaskEdit, Record<string, TaskUpdateInput>>;

/** The `settle` of a change whose reply has a `task` or `tasks`. */
export function settleTasks(
  _: unknown,
  data: Record<string, { task: TaskStateFragment } | { tasks: TaskStateFragment[] }>,
): void {
  receiveTasks(Object.values(data).flatMap((payload) => ('task' in payload ? payload.task : payload.tasks)));
  staleCounts.mark();
}

export const create = changeKind({
  name: 'task.create',
  operation: CreateTasksDocument,
  variables: ({ detail: { projectId, tasks } }: Creation) => ({
    projectId,
    tasks: tasks.map((task) => ({ ...inputOf(task), id: task.id, title: task.title })),
  }),
  show({ detail: { projectId, tasks }, madeAt }) {
    const unnamed = { __typename: 'Project', id: projectId, name: '', archivedAt: null } as const;
    const fresh = {
      __typename: 'Task',
      identifier: '',
      projectId,
      project:
        cache.readFragment({ id: `Project:${projectId}`, fragment: ProjectNameFragmentDoc }) ?? unnamed,
      ...INITIAL_VALUES,
      version: 0,
      createdAt: madeAt,
      updatedAt: madeAt,
      trashedAt: null,
      permissions: { __typename: 'TaskPermissions', update: true, delete: true },
    } as const;
    const unknown = tasks.filter(({ id }) => !readTask(id));
    showNewTasks(
      unknown.map((task) => ({
        ...fresh,
        blockedBy: [],
        ...task,
        ...expectedPlace(projectId, task, madeAt),
      })),
    );
  },
  settle: settleTasks,
  remedies: async () => (await import('./remedies.ts')).creating,
});

const updating = {
  show: ({ taskIds, detail, madeAt }: Update & { madeAt: string }): void =>
    patchTasks(taskIds, (task) => expectedFields(task, detail, madeAt)),
  settle: settleTasks,
  remedies: async () => (await import('./remedies.ts')).updating,
};

export const update = changeKind({
  name: 'task.update',
  operation: UpdateTaskDocument,
  variables: ({ taskIds: [id = ''], detail, base }: Update) => ({
    id,
    input: inputOf(detail),
    seen: base?.[id],
  }),
  ...updating,
});

export const updateMany = changeKind({
  name: 'task.updateMany',
  operation: UpdateTasksDocument,
  variables: ({ taskIds: ids, detail, base }: Update) => ({
    ids,
    input: inputOf(detail),
    seen: base && ids.map((id) => ({ id, values: base[id] ?? {} })),
  }),
  ...updating,
});

const rewording = (
  field: 'title' | 'description',
  merges: 'line' | 'paragraphs',
): ChangeKind<null, string, UpdateTaskMutation, UpdateTaskMutationVariables> =>
  changeKind({
    name: `task.${field}`,
    operation: UpdateTaskDocument,
    merges,
    variables: ({ taskIds: [id = ''], text, base }: Change<null, string>) => ({
      id,
      input: { [field]: text || null },
      base: { [field]: base },
    }),
    show({ taskIds, text = '', madeAt }) {
      patchTasks(taskIds, () => ({ updatedAt: madeAt, ...(field === 'title' && { title: text }) }));
      if (field === 'description')
        cache.modify({ id: `Task:${taskIds[0]}`, fields: { description: () => text || null } });
    },
    settle: settleTasks,
  });

export const reword = {
  title: rewording('title', 'line'),
  description: rewording('description', 'paragraphs'),
};

export const remove = changeKind({
  name: 'task.delete',
  operation: DeleteTasksDocument,
  variables: ({ taskIds: ids }: Change<null>) => ({ ids }),
  show: ({ taskIds, madeAt }) => patchTasks(taskIds, () => ({ trashedAt: madeAt, updatedAt: madeAt })),
  settle: settleTasks,
  remedies: async () => (await import('./remedies.ts')).deleting,
});

export const kinds = [create, update, updateMany, reword.title, reword.description, remove];
