import { parseRule } from '#common/rrule';
import { addDays, todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import { MAX_NAME_LENGTH } from '#platform/validation';
import { occurrenceAfter, repeatAtEndOf } from '#features/tasks/recurrence';
import { PRIORITIES } from '#features/tasks/tasks';
import { dueAtEndOf } from './due-phrase.ts';
import { labelCalled, missingLabelsIn } from './label-tags.ts';
import { personCalled } from './mentions.ts';
import type { QuickAddLine } from './quick-add.types.ts';
import { isUnfinished } from './unfinished.ts';

const plain = (title: string): QuickAddLine => ({
  title,
  priority: null,
  assignee: null,
  labels: [],
  missingLabels: [],
  dueDate: null,
  recurrence: null,
  phrases: [],
});

/** Every label counts, and the first of each other kind. What is not understood, or would leave no title, stays text. */
export async function readLine(
  ctx: Context,
  projectId: string,
  text: string,
  literal: Set<string>,
): Promise<QuickAddLine> {
  // It is refused as a title anyway, and reading dates from it would be slow.
  if (text.length > 2 * MAX_NAME_LENGTH) return plain(text);
  const line = plain(text);

  const kept: string[] = [];
  for (const word of text.split(/\s+/)) {
    const field = literal.has(word) ? undefined : await understand(ctx, projectId, line, word);
    if (field) line.phrases.push({ field, text: word });
    else kept.push(word);
  }
  if (kept.length === 0) return plain(text);

  const open = kept.filter((word) => !literal.has(word));
  const missing = await missingLabelsIn(ctx, projectId, open);
  // Labels that would leave no title could not be used.
  if (missing.length < kept.length) line.missingLabels = missing;

  // A word that stayed text, such as an unknown @name, does not keep the day before it from ending the line.
  const end = Math.max(kept.findLastIndex((word) => !/^[!@#]./.test(word)) + 1, 1);
  line.title = [
    withoutWhen(kept.slice(0, end).join(' '), line, todayOf(ctx), literal),
    ...kept.slice(end),
  ].join(' ');
  return line;
}

/** Sets the field that a word stands for, and returns its name. */
async function understand(
  ctx: Context,
  projectId: string,
  line: QuickAddLine,
  word: string,
): Promise<string | undefined> {
  const [mark, name] = [word[0], word.slice(1)];
  if (!name) return undefined;
  if (mark === '!' && !line.priority) {
    line.priority = PRIORITIES.find((priority) => priority === name.toLowerCase()) ?? null;
    return line.priority ? 'priority' : undefined;
  }
  if (mark === '@' && !line.assignee) {
    line.assignee = (await personCalled(ctx, projectId, name)) ?? null;
    return line.assignee ? 'assignee' : undefined;
  }
  if (mark !== '#') return undefined;
  const label = await labelCalled(ctx, projectId, name);
  if (!label || line.labels.includes(label)) return undefined;
  line.labels.push(label);
  return 'labels';
}

/** Takes a repeat or a day off the end of the words, into the line. */
function withoutWhen(words: string, line: QuickAddLine, today: string, literal: Set<string>): string {
  const repeat = repeatAtEndOf(words);
  const when = repeat ?? dueAtEndOf(words, today);
  const title = when && words.slice(0, -when.phrase.length).trim();
  if (!when || !title || isUnfinished(title, today) || literal.has(when.phrase)) return words;

  line.recurrence = repeat?.recurrence ?? null;
  line.dueDate = 'dueDate' in when ? when.dueDate : firstDayOf(when.recurrence, today);
  line.phrases.unshift({ field: repeat ? 'recurrence' : 'dueDate', text: when.phrase });
  return title;
}

/** "Every other Monday" starts on the coming one. */
const firstDayOf = (recurrence: string, today: string): string | null =>
  occurrenceAfter({ ...parseRule(recurrence), INTERVAL: undefined }, today, addDays(today, -1)) ?? null;
