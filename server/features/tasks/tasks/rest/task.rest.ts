import { z } from 'zod';
import { graphql } from '#generated';
import type { RestTaskFragment, TaskFilter } from '#generated/graphql';
import { listQuery } from '#platform/rest/list-query';
import { toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { clearable, oneOf, uuid } from '#platform/validation';
import { type Status, status, STATUSES } from '#features/projects/columns';
import { restLabel, toRestLabel } from '#features/projects/labels';
import { FILTERS } from '../fields/parts.ts';
import { PRIORITIES, type Priority, priority } from '../fields/priority.ts';

export const restTask = z
  .object({
    id: z.guid(),
    identifier: z.string(),
    title: z.string(),
    description: z.string().optional().describe('Markdown. Left out when there is none.'),
    status: z.enum(STATUSES),
    priority: z.enum(PRIORITIES),
    project_id: z.guid(),
    column_id: z.guid(),
    archived: z.boolean(),
    version: z.int(),
    assignee_id: z.guid().nullable(),
    creator_id: z.guid(),
    parent_id: z.guid().nullable(),
    labels: z.array(restLabel),
    start_date: z.iso.date().nullable(),
    due_date: z.iso.date().nullable(),
    recurrence: z.string().nullable().describe('An RRULE.'),
    estimate: z.number().nullable(),
    created_at: z.iso.datetime(),
    updated_at: z.iso.datetime(),
    completed_at: z.iso.datetime().nullable(),
  })
  .meta({
    id: 'Task',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000003',
        identifier: 'WEB-42',
        title: 'Write the launch post',
        status: 'in_progress',
        priority: 'high',
        project_id: '01990000-0000-7000-8000-000000000002',
        column_id: '01990000-0000-7000-8000-000000000004',
        archived: false,
        version: 2,
        assignee_id: null,
        creator_id: '01990000-0000-7000-8000-000000000001',
        parent_id: null,
        labels: [],
        start_date: null,
        due_date: '2027-03-12',
        recurrence: null,
        estimate: 3,
        created_at: '2027-01-04T09:00:00.000Z',
        updated_at: '2027-01-05T14:30:00.000Z',
        completed_at: null,
      },
    ],
  });
export type RestTask = z.output<typeof restTask>;

graphql(`
  fragment RestTask on Task {
    id
    title
    description
    status
    priority
    project_id: projectId
    identifier
    column_id: columnId
    archived
    version
    assignee_id: assigneeId
    creator_id: creatorId
    parent_id: parentId
    labels {
      ...RestLabel
    }
    start_date: startDate
    due_date: dueDate
    recurrence
    estimate
    created_at: createdAt
    updated_at: updatedAt
    completed_at: completedAt
  }
`);

export const toRestTask = (task: RestTaskFragment): RestTask => ({
  ...task,
  description: task.description ?? undefined,
  status: toRestEnum(task.status),
  priority: toRestEnum(task.priority),
  labels: task.labels.map(toRestLabel),
});

export const restTasks = z.object({ tasks: z.array(restTask) });
export const restTaskList = restTasks.extend({ total: z.int() }).meta({ id: 'TaskList' });

export function toRestTaskList(page: {
  nodes: RestTaskFragment[];
  totalCount: number;
}): z.output<typeof restTaskList> {
  return { tasks: page.nodes.map(toRestTask), total: page.totalCount };
}

interface EnumFields {
  status?: Status | null;
  priority?: Priority | null;
}

export function toTaskInput<T extends EnumFields>(
  body: T,
): Omit<T, keyof EnumFields> & { status?: Uppercase<Status>; priority?: Uppercase<Priority> } {
  return {
    ...body,
    status: toGraphqlEnum<Status>(body.status),
    priority: toGraphqlEnum<Priority>(body.priority),
  };
}

export const archived = clearable(FILTERS.archived.input).describe('`exclude` by default.');

const estimateBound = clearable(z.preprocess(Number, FILTERS.estimateFrom.input));

export const taskListQuery = listQuery.extend({
  status: clearable(status),
  priority: clearable(priority),
  assignee: clearable(uuid).describe("The assignee's id."),
  label: clearable(uuid).describe("A label's id."),
  parent: clearable(uuid).describe('The id of the task whose subtasks to list.'),
  due: clearable(FILTERS.due.input).describe('By the day in your time zone.'),
  estimated: clearable(oneOf(['true', 'false'])).describe('Whether the task has an estimate.'),
  estimateFrom: estimateBound.describe('At least this estimate.'),
  estimateTo: estimateBound.describe('At most this estimate.'),
  archived,
  archivedProjects: archived.describe('For the tasks of archived projects. `include` by default.'),
});

export function filterOf(query: Omit<z.output<typeof taskListQuery>, 'page' | 'limit'>): TaskFilter {
  const [status, priority] = [toGraphqlEnum(query.status), toGraphqlEnum(query.priority)];
  return {
    search: query.s,
    statuses: status && [status],
    priorities: priority && [priority],
    assigneeId: query.assignee,
    labelIds: query.label ? [query.label] : undefined,
    parentId: query.parent,
    due: toGraphqlEnum(query.due),
    estimated: query.estimated ? query.estimated === 'true' : undefined,
    estimateFrom: query.estimateFrom,
    estimateTo: query.estimateTo,
    archived: toGraphqlEnum(query.archived),
    archivedProjects: toGraphqlEnum(query.archivedProjects),
  };
}
