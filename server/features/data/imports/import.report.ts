import { sumBy, uniq } from 'es-toolkit';
import type { ImportReply } from '#common/imports';
import type { Status } from '#features/projects/columns';
import { MAX_BLOCKERS } from '#features/tasks/dependencies';
import type { Priority } from '#features/tasks/tasks';
import type { Format, Imported, Sheet } from './reading/shape.ts';
import type { Plan } from './writing/plan.ts';

const SAMPLE_TASKS = 5;

export interface ImportReport {
  format: Format;
  /** In a dry run, a project that would be new has no id. */
  projects: { id: string | null; name: string }[];
  /** Columns, labels and views count only where they are new. */
  counts: ImportReply['counts'];
  warnings: string[];
  sample: {
    title: string;
    column: string;
    status: Status;
    priority: Priority;
    labels: string[];
    dueDate: string | null;
  }[];
  sheet: Sheet | undefined;
}

export function reportOf(
  { format, warnings, sheet }: Imported,
  plans: Plan[],
  isDryRun: boolean,
): ImportReport {
  const targets = uniq(plans.map(({ target }) => target));
  const tasks = plans.flatMap(({ source }) => source.tasks);
  const sample = plans.flatMap(({ source, columnOf }) =>
    source.tasks.slice(0, SAMPLE_TASKS).map((task) => {
      const { name: column, status } = columnOf(task);
      const { title, priority, labels = [], dueDate = null } = task;
      return { title, column, status, priority, labels, dueDate };
    }),
  );
  return {
    format,
    projects: targets.map(({ id, name, isNew }) => ({ id: isDryRun && isNew ? null : id, name })),
    counts: {
      projects: targets.length,
      tasks: tasks.length,
      subtasks: sumBy(tasks, ({ parentKey }) => (parentKey === undefined ? 0 : 1)),
      columns: sumBy(plans, ({ newColumns }) => newColumns.length),
      labels: sumBy(plans, ({ newLabels }) => newLabels.length),
      comments: sumBy(tasks, ({ comments }) => comments?.length ?? 0),
      attachments: sumBy(tasks, ({ attachments }) => attachments?.length ?? 0),
      views: sumBy(plans, ({ newViews }) => newViews.length),
    },
    warnings: [...warnings, ...leftOutWarnings(plans)],
    sample: sample.slice(0, SAMPLE_TASKS),
    sheet,
  };
}

const NO_ROOM = 'the project has no room for more, or only its admins may add any';
const SENTENCES: Record<keyof Plan['leftOut'], string> = {
  people:
    'Only you and the members of the project are matched, by email. These people are kept by name, as text',
  columns: `The tasks of these columns go to the first column of their status, as ${NO_ROOM}`,
  labels: `These labels are kept in the descriptions, as ${NO_ROOM}`,
  views:
    'These saved views are left out, as the project has no room for them or lacks whom or what they filter by',
  blockers: `These tasks keep only their first ${MAX_BLOCKERS} blockers`,
  descriptions: 'The project keeps its own description, so those of these projects are left out',
};
const MAX_NAMED = 20;

function leftOutWarnings(plans: Plan[]): string[] {
  return Object.entries(SENTENCES).flatMap(([kind, sentence]) => {
    const names = uniq(plans.flatMap(({ leftOut }) => leftOut[kind as keyof Plan['leftOut']]));
    const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
    return names.length > 0 ? `${sentence}: ${names.slice(0, MAX_NAMED).join(', ')}${more}.` : [];
  });
}
