import { z } from 'zod';
import { MAX_BULK } from '#common/limits';
import { titlesIn } from '#common/titles';
import type { Context } from '#platform/context';
import { ensure, invalid } from '#platform/errors';
import { description, parse } from '#platform/validation';
import { getProject } from '#features/projects/projects';
import { type ChangedTasks, createTasks } from '#features/tasks/tasks';
import type { QuickAddLine } from './quick-add.types.ts';

export const quickAddInput = z.object({
  text: description.describe('A task on each line, such as `Pay rent friday !high @ana`.'),
  literal: z.array(z.string(), 'must be a list').nullish().describe('Phrases to leave in the title.'),
});

type Input = z.input<typeof quickAddInput>;

/** What each line would become. It changes nothing. */
export async function readQuickAdd(ctx: Context, projectId: string, input: Input): Promise<QuickAddLine[]> {
  const { text, literal } = parse(quickAddInput, input);
  const project = await getProject(ctx, projectId);
  const titles = titlesIn(text);
  ensure(titles.length <= MAX_BULK, () => invalid({ text: `must have at most ${MAX_BULK} lines` }));
  // Its reader of dates is slow to load, so the server starts without it.
  const { readLine } = await import('./read-line.ts');
  const kept = new Set(literal);
  return Promise.all(titles.map((line) => readLine(ctx, project.id, line, kept)));
}

export async function quickAddTasks(ctx: Context, projectId: string, input: Input): Promise<ChangedTasks> {
  const lines = await readQuickAdd(ctx, projectId, input);
  ensure(lines.length > 0, () => invalid({ text: 'is required' }));
  const tasks = lines.map(({ title, priority, dueDate, recurrence, assignee, labels }) => ({
    recurrence,
    labelIds: labels.map(({ id }) => id),
    title,
    priority,
    dueDate,
    assigneeId: assignee?.id,
  }));
  return createTasks(ctx, projectId, tasks, 'bottom');
}
