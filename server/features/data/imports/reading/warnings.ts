import { shortened } from './text.ts';

const EXAMPLE_LENGTH = 60;
const MAX_EXAMPLES = 5;

/** Gathers one sentence for each kind of trouble, however often a file has it. */
export class Warnings {
  private readonly examples = new Map<string, { shown: string[]; more: number }>();
  private readonly counts = new Map<string, number>();

  /** Gives, say: `Dates that cannot be read are kept in the description: "soon", "Q3".` */
  add(sentence: string, example?: string, maxExamples = MAX_EXAMPLES): void {
    const entry = this.examples.get(sentence) ?? { shown: [], more: 0 };
    this.examples.set(sentence, entry);
    if (example === undefined) return;
    const quoted = `"${shortened(example, EXAMPLE_LENGTH)}"`;
    if (entry.shown.includes(quoted)) return;
    if (entry.shown.length < maxExamples) entry.shown.push(quoted);
    else entry.more += 1;
  }

  /** Gives, say: `Pull requests left out: 2.` */
  count(sentence: string, count = 1): void {
    if (count > 0) this.counts.set(sentence, (this.counts.get(sentence) ?? 0) + count);
  }

  list(): string[] {
    return [
      ...[...this.examples].map(([sentence, { shown, more }]) =>
        shown.length > 0
          ? `${sentence}: ${shown.join(', ')}${more ? ` and ${more} more` : ''}.`
          : `${sentence}.`,
      ),
      ...[...this.counts].map(([sentence, count]) => `${sentence}: ${count}.`),
    ];
  }
}

export const MISSING_COMMENTS = 'Comments that are missing from the file, which only counts them';
export const REMINDERS = 'Reminders left out';
