import { z } from 'zod';
import type { RestTaskFragment } from '#generated/graphql';
import { graphql } from '#generated';
import { toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { type Status, STATUSES } from '#features/projects/columns';
import { restLabel, toRestLabel } from '#features/projects/labels';
import { PRIORITIES, type Priority } from '../priority.ts';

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
