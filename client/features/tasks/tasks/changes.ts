import { sortBy } from 'es-toolkit';
import { cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import { staleCounts } from '@/shared/api/staleness.ts';
import {
  CreateTasksDocument,
  DeleteTasksDocument,
  type NewTaskInput,
  ProjectColumnsFragmentDoc,
  ProjectNameFragmentDoc,
  type TaskLabelFragment,
  type TaskStateFragment,
  type TaskSummaryFragment,
  type TaskTextInput,
  type TaskUpdateInput,
  UpdateTaskDocument,
  UpdateTasksDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { sortKeyOf } from '@/shared/text.ts';
import { undoable } from '@/shared/undo/useUndo.ts';
import { patchTask, placeTask, readTask, showTask } from './cache/lists.ts';
import { INITIAL_VALUES } from './fields/parts.ts';

/** The fields that a person sets, as the interface shows them. */
export type TaskFields = Pick<
  TaskStateFragment,
  'title' | 'description' | 'status' | 'priority' | 'assignee' | 'dueDate'
> &
  Partial<
    Pick<
      TaskSummaryFragment,
      Exclude<keyof NewTaskInput & keyof TaskSummaryFragment, 'id'> | 'labels' | 'parent'
    >
  >;
/** Labels are put on and taken off one by one, so that two people's edits merge. */
export type TaskEdit = Partial<Omit<TaskFields, 'labels'>> & {
  archived?: boolean;
  addLabel?: TaskLabelFragment;
  removeLabel?: TaskLabelFragment;
};

function inputOf({
  assignee,
  parent,
  labels,
  addLabel,
  removeLabel,
  ...fields
}: TaskEdit & Partial<TaskFields>): TaskUpdateInput {
  return {
    ...fields,
    assigneeId: assignee && assignee.id,
    parentId: parent && parent.id,
    labelIds: labels?.map(({ id }) => id),
    addLabelIds: addLabel && [addLabel.id],
    removeLabelIds: removeLabel && [removeLabel.id],
  };
}

function labelsAfter(
  { labels }: TaskSummaryFragment,
  { addLabel, removeLabel }: TaskEdit,
): TaskLabelFragment[] {
  const kept = labels.filter(({ id }) => id !== (addLabel ?? removeLabel)?.id);
  return addLabel ? sortBy([...kept, addLabel], [({ name }) => sortKeyOf(name)]) : kept;
}

/** Where the server will put a task that gets this status or column. An empty position is the top. */
function expectedPlace(
  projectId: string,
  { status, columnId }: TaskEdit,
): Pick<TaskSummaryFragment, 'columnId' | 'position'> {
  const project = cache.readFragment({ id: `Project:${projectId}`, fragment: ProjectColumnsFragmentDoc });
  return {
    columnId: columnId ?? project?.columns.find((column) => column.status === status)?.id ?? '',
    position: '',
  };
}

function effectsOf(
  ids: string[],
  expected: (task: TaskSummaryFragment) => Partial<TaskSummaryFragment>,
): Record<'optimistic' | 'update', () => void> {
  return { optimistic: () => ids.forEach((id) => patchTask(id, expected)), update: () => settle(ids) };
}

function settle(ids: string[]): void {
  ids.forEach(placeTask);
  staleCounts.mark();
}

function editEffects(ids: string[], edit: TaskEdit): ReturnType<typeof effectsOf> {
  const updatedAt = new Date().toISOString();
  return effectsOf(ids, (task) => {
    const isMoved = edit.columnId
      ? edit.columnId !== task.columnId
      : edit.status && edit.status !== task.status;
    return {
      ...edit,
      labels: labelsAfter(task, edit),
      updatedAt,
      ...(isMoved && expectedPlace(task.projectId, edit)),
    };
  });
}

function told(verb: string, ids: string[]): string {
  const task = readTask(ids[0] ?? '', true);
  return t(`tasks.done.${verb}`, { name: task?.identifier, count: ids.length }, ids.length);
}

export function createTasks(projectId: string, tasks: (TaskFields & { id: string })[]): Promise<unknown> {
  const now = new Date().toISOString();
  const permissions = { __typename: 'TaskPermissions', update: true, delete: true } as const;
  const unnamed = { __typename: 'Project', id: projectId, name: '' } as const;
  const fresh = {
    __typename: 'Task',
    identifier: '',
    projectId,
    project: cache.readFragment({ id: `Project:${projectId}`, fragment: ProjectNameFragmentDoc }) ?? unnamed,
    ...INITIAL_VALUES,
    version: 0,
    createdAt: now,
    updatedAt: now,
    trashedAt: null,
    permissions,
  } as const;
  const sent = change(
    CreateTasksDocument,
    { projectId, tasks: tasks.map((task) => ({ ...inputOf(task), id: task.id, title: task.title })) },
    {
      optimistic: () =>
        tasks.forEach((task) =>
          showTask({ ...fresh, blockedBy: [], ...task, ...expectedPlace(projectId, task) }),
        ),
      update: () => settle(tasks.map(({ id }) => id)),
    },
  );
  return undoable(
    t('tasks.done.created', { name: tasks[0]?.title, count: tasks.length }, tasks.length),
    sent,
  );
}

export function updateTask(id: string, edit: TaskEdit, base?: TaskTextInput): Promise<unknown> {
  return undoable(
    told('updated', [id]),
    change(UpdateTaskDocument, { id, input: inputOf(edit), base }, editEffects([id], edit)),
  );
}

export function updateTasks(ids: string[], edit: TaskEdit): Promise<unknown> {
  const sent = change(UpdateTasksDocument, { ids, input: inputOf(edit) }, editEffects(ids, edit));
  return undoable(told(edit.archived ? 'archived' : 'updated', ids), sent);
}

export function deleteTasks(ids: string[]): Promise<unknown> {
  const trashedAt = new Date().toISOString();
  return undoable(
    told('deleted', ids),
    change(
      DeleteTasksDocument,
      { ids },
      effectsOf(ids, () => ({ trashedAt })),
    ),
  );
}
