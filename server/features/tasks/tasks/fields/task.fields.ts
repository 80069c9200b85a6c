import { uniq } from 'es-toolkit';
import { z } from 'zod';
import { todayOf } from '#platform/calendar';
import { type Sql, sql } from '#platform/database/sql';
import { alphabetical } from '#platform/text/search';
import { clearable, day, description, oneOf, uuid } from '#platform/validation';
import { status } from '#features/projects/columns';
import { labelIdList } from '#features/projects/labels';
import { ARCHIVED_PROJECTS, archivedFilter } from '#features/projects/projects';
import { recurrenceRule } from '#features/tasks/recurrence';
import { withAncestors, withDescendants } from '../reading/tree.ts';
import type { Task } from '../task.entity.ts';
import { byDueDate, byId, byLabel, byPriority, DUE_OR_NEVER } from './groups.ts';
import { priority } from './priority.ts';
import { filter, type TaskField } from './task-field.ts';

const TALLIED = { isTallied: true };

const ARCHIVED = { exclude: sql`not t.archived`, include: sql`true`, only: sql`t.archived` };

const DUE_GROUPS = {
  overdue: (today) => sql`t.due_date < ${today} and t.status <> 'done'`,
  today: (today) => sql`t.due_date = ${today}`,
  upcoming: (today) => sql`t.due_date > ${today}`,
  none: () => sql`t.due_date is null`,
} satisfies Record<string, (today: string) => Sql>;

/** The bound keeps any sum of them exact enough. `Math.abs` turns -0 into 0. */
const estimate = z
  .number('must be a number')
  .min(0, 'cannot be negative')
  .max(1e9, 'must be at most 1000000000')
  .overwrite(Math.abs);

/** A row for each property of `Task`. Inputs, filters, orders, events, repeats, copies, export and import all read it. */
export const TASK_FIELDS = {
  id: { inEvents: true, repeated: false, copied: false, exported: false },
  number: { inEvents: true, repeated: false, copied: false, exported: 'mapped' },
  title: {
    inEvents: true,
    repeated: true,
    copied: true,
    exported: 'mapped',
    sort: {
      description: 'The title, whatever its case or accents, with numbers by their value.',
      key: () => alphabetical('t.search_text'),
    },
  },
  description: {
    inEvents: true,
    repeated: true,
    copied: true,
    exported: 'mapped',
    initial: null,
    input: description.nullish(),
  },
  status: {
    inEvents: true,
    repeated: false,
    copied: true,
    exported: 'mapped',
    sort: { description: 'From to do up to done.', key: () => sql`t.status` },
    filters: { statuses: filter(z.array(status), (any) => sql`t.status = any(${any})`, TALLIED) },
  },
  priority: {
    inEvents: true,
    repeated: true,
    copied: true,
    exported: { schema: priority, header: 'Priority' },
    initial: 'medium',
    sort: { description: 'From low up to high.', key: () => sql`t.priority` },
    filters: { priorities: filter(z.array(priority), (any) => sql`t.priority = any(${any})`, TALLIED) },
    groups: byPriority,
  },
  projectId: {
    inEvents: true,
    repeated: false,
    copied: 'mapped',
    exported: false,
    filters: {
      projectId: filter(uuid, (id) => sql`t.project_id = ${id}`, TALLIED),
      archivedProjects: filter(
        archivedFilter,
        (choice) =>
          sql`exists (select from projects p where p.id = t.project_id and ${ARCHIVED_PROJECTS[choice]})`,
        TALLIED,
      ),
    },
  },
  columnId: {
    inEvents: true,
    repeated: false,
    copied: 'mapped',
    exported: 'mapped',
    filters: {
      columnId: filter(uuid, (id) => sql`t.column_id = ${id}`, TALLIED),
      columnIds: filter(z.array(uuid), (any) => sql`t.column_id = any(${any})`, TALLIED),
    },
    groups: byId(sql`t.column_id`, 'The key is the id of the column.'),
  },
  position: {
    inEvents: false,
    repeated: false,
    copied: false,
    exported: 'mapped',
    sort: { description: 'Board order, which is within one column.', key: () => sql`t.position` },
  },
  assigneeId: {
    inEvents: true,
    repeated: true,
    copied: 'mapped',
    exported: 'mapped',
    initial: null,
    input: clearable(uuid),
    filters: {
      assigneeId: filter(uuid, (id) => sql`t.assignee_id = ${id}`, TALLIED),
      unassigned: filter(
        z.boolean(),
        (is) => (is ? sql`t.assignee_id is null` : sql`t.assignee_id is not null`),
        TALLIED,
      ),
    },
    groups: byId(sql`t.assignee_id`, 'The key is the id of the assignee.'),
  },
  creatorId: { inEvents: true, repeated: true, copied: false, exported: 'mapped' },
  parentId: {
    inEvents: true,
    repeated: true,
    copied: 'mapped',
    exported: 'mapped',
    initial: null,
    input: clearable(uuid).describe('Makes it a subtask of this task, in the same project.'),
    filters: {
      parentId: filter(uuid, (id) => sql`t.parent_id = ${id}`),
      notWithin: filter(z.array(uuid), (ids) => sql`t.id not in (${withDescendants(ids)})`),
      notContaining: filter(uuid, (id) => sql`t.id not in (${withAncestors(id)})`),
    },
  },
  labelIds: {
    inEvents: true,
    repeated: true,
    copied: 'mapped',
    exported: 'mapped',
    initial: [],
    input: labelIdList.overwrite(uniq).nullish(),
    filters: {
      // A task keeps the id of a deleted label.
      labelIds: filter(
        labelIdList,
        (ids) =>
          sql`t.label_ids && array(select l.id from labels l where l.id = any(${ids}) and l.trashed_at is null)`,
      ),
    },
    groups: byLabel,
  },
  startDate: {
    inEvents: true,
    repeated: false,
    copied: true,
    exported: { schema: day, header: 'Start date' },
    initial: null,
    input: clearable(day),
    filters: {
      scheduledFrom: filter(day, (from) => sql`greatest(t.start_date, t.due_date) >= ${from}`),
      scheduledTo: filter(day, (to) => sql`least(t.start_date, t.due_date) <= ${to}`),
    },
  },
  dueDate: {
    inEvents: true,
    repeated: false,
    copied: true,
    exported: { schema: day, header: 'Due date' },
    initial: null,
    input: clearable(day),
    sort: {
      description: 'The due date. Tasks with none come last in both directions.',
      key: (descending) => (descending ? sql`coalesce(t.due_date, '-infinity')` : DUE_OR_NEVER),
    },
    filters: {
      dueFrom: filter(day, (from) => sql`${DUE_OR_NEVER} between ${from} and '9999-12-31'`),
      dueTo: filter(day, (to) => sql`${DUE_OR_NEVER} <= ${to}`),
      due: filter(oneOf(['overdue', 'today', 'upcoming', 'none']), (group, ctx) =>
        DUE_GROUPS[group](todayOf(ctx)),
      ),
    },
    groups: byDueDate,
  },
  recurrence: {
    inEvents: true,
    repeated: false,
    copied: true,
    exported: { schema: recurrenceRule, header: 'Repeats' },
    initial: null,
    input: clearable(recurrenceRule).describe('An RRULE, such as `FREQ=WEEKLY;BYDAY=MO`.'),
  },
  estimate: {
    inEvents: true,
    repeated: true,
    copied: true,
    exported: { schema: estimate, header: 'Estimate', fromCell: Number },
    initial: null,
    input: clearable(estimate).describe("How much work it is, in a unit of the team's choice."),
    sort: {
      description: 'The estimate. Tasks with none come last in both directions.',
      key: (descending) =>
        descending ? sql`coalesce(t.estimate, '-infinity')` : sql`coalesce(t.estimate, 'infinity')`,
    },
    filters: {
      estimated: filter(z.boolean(), (is) => (is ? sql`t.estimate is not null` : sql`t.estimate is null`)),
      estimateFrom: filter(estimate, (from) => sql`t.estimate >= ${from}`),
      estimateTo: filter(estimate, (to) => sql`t.estimate <= ${to}`),
    },
  },
  archived: {
    inEvents: true,
    repeated: false,
    copied: false,
    exported: 'mapped',
    initial: false,
    filters: {
      archived: filter(archivedFilter, (choice) => ARCHIVED[choice], TALLIED),
    },
  },
  version: { inEvents: true, repeated: false, copied: false, exported: false },
  createdAt: {
    inEvents: true,
    repeated: false,
    copied: false,
    exported: 'mapped',
    sort: { description: 'When they were made.', key: () => sql`t.created_at` },
  },
  updatedAt: {
    inEvents: true,
    repeated: false,
    copied: false,
    exported: 'mapped',
    sort: { description: 'When they last changed.', key: () => sql`t.updated_at` },
  },
  completedAt: { inEvents: true, repeated: false, copied: false, exported: 'mapped' },
  trashedAt: { inEvents: true, repeated: false, copied: false, exported: false, initial: null },
  seriesStart: { inEvents: false, repeated: false, copied: true, exported: { schema: day } },
  nextTaskId: { inEvents: false, repeated: false, copied: false, exported: 'mapped' },
  hasHadBlockers: { inEvents: false, repeated: false, copied: true, exported: false },
  madeElsewhere: { inEvents: false, repeated: true, copied: false, exported: false },
  searchText: { inEvents: false, repeated: false, copied: false, exported: false },
} satisfies { [Name in keyof Required<Task>]: TaskField<Task[Name]> };
