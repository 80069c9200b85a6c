import { memoize } from 'es-toolkit';
import { CHANGED_BY_OTHERS } from '#common/problems';
import { AppError } from '../errors.ts';
import { mergeLines } from './merge-lines.ts';
import { wordMerger } from './words/merge-words.ts';
import { tokenizerFor } from './words/tokens.ts';

/** Both edits of `base`, or undefined when they clash. They merge by line, and by word where lines clash. */
export function mergeText(base: string, ours: string, theirs: string): string | undefined {
  const tokenizers = memoize(tokenizerFor);
  const merge = (edit: string, stored: string): string | undefined =>
    mergeLines(base, edit, stored, wordMerger(tokenizers));

  const merged = merge(ours, theirs);
  const isByLine = tokenizers.cache.size === 0;
  if (merged === undefined || isByLine) return merged;
  // Among words that repeat, a diff may place an edit elsewhere once it is merged. Sent again, it would apply twice.
  const isStable = [ours, theirs].every((edit) => (merge(edit, merged) ?? merged) === merged);
  return isStable ? merged : undefined;
}

type Texts<Key extends string> = Partial<Record<Key, string | null>>;

/**
 * The edit, with each text that has a base merged into what is stored now. Null and empty text are the same here.
 * Throws CONFLICT, with the stored texts, when any of them clash.
 */
export function mergeEdit<Key extends string, Edit extends Texts<Key>>(
  stored: NoInfer<Texts<Key>>,
  edit: Edit,
  base: Texts<Key>,
): Edit {
  const merged: Texts<Key> = {};
  const [fields, current]: [Record<string, string>, Record<string, string>] = [{}, {}];
  for (const key of Object.keys(base) as Key[]) {
    const [from, to]: (string | null | undefined)[] = [base[key], edit[key]];
    if (from === undefined || to === undefined) continue;
    const text = mergeText(from ?? '', to ?? '', stored[key] ?? '');
    if (text === undefined) [fields[key], current[key]] = [CHANGED_BY_OTHERS, stored[key] ?? ''];
    else if (text !== (to ?? '')) merged[key] = text || null;
  }
  if (Object.keys(fields).length > 0) throw new AppError('CONFLICT', 'conflict', { fields, current });
  return { ...edit, ...merged };
}
