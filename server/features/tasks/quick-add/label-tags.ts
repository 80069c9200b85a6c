import { uniqBy } from 'es-toolkit';
import { fold, foldCase } from '#common/text';
import type { Context } from '#platform/context';
import { MAX_NAME_LENGTH } from '#platform/validation';
import { type Label, loadLabels, MAX_LABELS } from '#features/projects/labels';
import { loadStanding, projectPolicy } from '#features/projects/projects';
import type { MissingLabel } from './quick-add.types.ts';

const SEPARATORS = /[\s_-]+/g;

/** A text may have hundreds of lines, and one request may ask about several projects. */
function oncePerProject<T extends object>(ctx: Context, key: object, projectId: string, make: () => T): T {
  const made = ctx.memo(key, () => new Map<string, T>());
  const value = made.get(projectId) ?? make();
  made.set(projectId, value);
  return value;
}

/** `#good-first-issue` finds "Good first issue". Accents count only where they tell two labels apart. */
export async function labelCalled(ctx: Context, projectId: string, name: string): Promise<Label | undefined> {
  for (const folded of [foldCase, fold]) {
    const tagOf = (text: string): string => folded(text).replace(SEPARATORS, '');
    const byTag = await oncePerProject(
      ctx,
      folded,
      projectId,
      async () => new Map((await loadLabels(ctx, projectId)).map((label) => [tagOf(label.name), label])),
    );
    const label = byTag.get(tagOf(name));
    if (label) return label;
  }
  return undefined;
}

/** `#42` is a number, and `#home,` is part of a sentence. */
const looksLikeLabel = (word: string): boolean =>
  /^#[\p{L}\p{N}]/u.test(word) &&
  /\p{L}/u.test(word) &&
  !/[.,:;!?)\]"'”’]$/.test(word) &&
  word.length <= MAX_NAME_LENGTH;

/** The words that would set a label if the project had it. None for someone who cannot add one. */
export async function missingLabelsIn(
  ctx: Context,
  projectId: string,
  words: string[],
): Promise<MissingLabel[]> {
  const tags = uniqBy(words.filter(looksLikeLabel), (word) => foldCase(word).replace(SEPARATORS, ''));
  if (tags.length === 0) return [];
  if (!(await oncePerProject(ctx, mayAddLabel, projectId, () => mayAddLabel(ctx, projectId)))) return [];
  const known = await Promise.all(tags.map((tag) => labelCalled(ctx, projectId, tag.slice(1))));
  return tags.filter((_, index) => !known[index]).map((text) => ({ name: text.slice(1), text }));
}

const mayAddLabel = async (ctx: Context, projectId: string): Promise<boolean> =>
  projectPolicy.canAdminister(await loadStanding(ctx, projectId)) &&
  (await loadLabels(ctx, projectId)).length < MAX_LABELS;
