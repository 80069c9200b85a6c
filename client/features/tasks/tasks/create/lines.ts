import { escapeRegExp } from 'es-toolkit';
import type { QuickAddQuery, TaskLabelFragment } from '@/shared/generated/graphql.ts';
import { foldCase } from '@/shared/text.ts';

/** The task that one line of the title stands for. */
export type Line = Omit<QuickAddQuery['quickAddPreview'][number], '__typename'>;

export const plainLine = (title: string): Line => ({
  title,
  priority: null,
  assignee: null,
  dueDate: null,
  recurrence: null,
  labels: [],
  missingLabels: [],
  phrases: [],
});

export const withoutPhrase = (text: string, phrase: string): string =>
  text.replace(new RegExp(`(?:^|[^\\S\\n]+|(?<=\\n))${escapeRegExp(phrase)}(?!\\S)`), '');

/** Reads a line as the server will, once these labels have reached it. */
export function withNewLabels(line: Line, made: TaskLabelFragment[]): Line {
  return line.missingLabels.reduce((read, missing) => {
    const label = made.find(({ name }) => foldCase(name) === foldCase(missing.name));
    if (!label) return read;
    return {
      ...read,
      title: withoutPhrase(read.title, missing.text).trim(),
      labels: [...read.labels, label],
      missingLabels: read.missingLabels.filter((each) => each !== missing),
      phrases: [...read.phrases, { __typename: 'QuickAddPhrase', field: 'labels', text: missing.text }],
    };
  }, line);
}
