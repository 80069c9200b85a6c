import { z } from 'zod';
import { todayOf } from '../../platform/calendar.ts';
import type { Context } from '../../platform/context.ts';
import { ensure, invalid } from '../../platform/errors.ts';
import { description, MAX_NAME_LENGTH, parse } from '../../platform/validation.ts';
import { getProject } from '../projects/index.ts';
import { type ChangedTasks, createTasks, MAX_BULK, PRIORITIES } from '../tasks/index.ts';
import { dueAtEndOf } from './due-phrase.ts';
import { personCalled } from './mentions.ts';
import type { QuickAddLine } from './quick-add.types.ts';

export const quickAddInput = z.object({
  text: description.describe('A task on each line, such as `Pay rent friday !high @ana`.'),
  literal: z.array(z.string(), 'must be a list').nullish().describe('Phrases to leave in the title.'),
});

type Input = z.input<typeof quickAddInput>;

const LIST_MARKER = /^(?:[-*•]|\d{1,3}[.)])\s+(?:\[[ xX]\]\s+)?/;

/** What each line would become. It changes nothing. */
export async function readQuickAdd(ctx: Context, projectId: string, input: Input): Promise<QuickAddLine[]> {
  const { text, literal } = parse(quickAddInput, input);
  const project = await getProject(ctx, projectId);
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  ensure(lines.length <= MAX_BULK, () => invalid({ text: `must have at most ${MAX_BULK} lines` }));
  const titles = lines.length > 1 ? lines.map((line) => line.replace(LIST_MARKER, '')) : lines;
  return Promise.all(titles.map((line) => readLine(ctx, project.id, line, new Set(literal))));
}

export async function quickAddTasks(ctx: Context, projectId: string, input: Input): Promise<ChangedTasks> {
  const lines = await readQuickAdd(ctx, projectId, input);
  ensure(lines.length > 0, () => invalid({ text: 'is required' }));
  const tasks = lines.map(({ title, priority, dueDate, assignee }) => ({
    title,
    priority,
    dueDate,
    assigneeId: assignee?.id,
  }));
  return createTasks(ctx, projectId, tasks, 'bottom');
}

const plain = (title: string): QuickAddLine => ({
  title,
  priority: null,
  assignee: null,
  dueDate: null,
  phrases: [],
});

/** The first of each kind counts. What is not understood, or would leave no title, stays text. */
async function readLine(
  ctx: Context,
  projectId: string,
  text: string,
  literal: Set<string>,
): Promise<QuickAddLine> {
  // It is refused as a title anyway, and reading dates from it would be slow.
  if (text.length > 2 * MAX_NAME_LENGTH) return plain(text);
  const line = plain(text);

  async function understand(word: string): Promise<string | undefined> {
    if (word.startsWith('!') && !line.priority) {
      line.priority = PRIORITIES.find((name) => name === word.slice(1).toLowerCase()) ?? null;
      return line.priority ? 'priority' : undefined;
    }
    if (!/^@./.test(word) || line.assignee) return undefined;
    line.assignee = (await personCalled(ctx, projectId, word.slice(1))) ?? null;
    return line.assignee ? 'assignee' : undefined;
  }

  const kept: string[] = [];
  for (const word of text.split(/\s+/)) {
    const field = literal.has(word) ? undefined : await understand(word);
    if (field) line.phrases.push({ field, text: word });
    else kept.push(word);
  }
  if (kept.length === 0) return plain(text);
  line.title = kept.join(' ');

  // A word that stayed text, such as an unknown @name, does not keep the day before it from ending the line.
  const rest = /(?:\s[!@]\S+)*$/.exec(line.title)?.[0] ?? '';
  const words = line.title.slice(0, line.title.length - rest.length);
  const due = dueAtEndOf(words, todayOf(ctx));
  const title = due && words.slice(0, -due.phrase.length).trim();
  if (!due || !title || literal.has(due.phrase)) return line;
  line.title = title + rest;
  line.dueDate = due.dueDate;
  line.phrases.unshift({ field: 'dueDate', text: due.phrase });
  return line;
}
