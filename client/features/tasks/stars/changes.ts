import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  AddStarDocument,
  MoveStarDocument,
  RemoveStarDocument,
  StarsDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import type { Step } from '@/shared/undo/steps.ts';
import { useUndo } from '@/shared/undo/useUndo.ts';
import { nameOf, type Star } from './useStars.ts';

/** An index among the stars, or none for what is not starred. */
type Place = number | undefined;

const read = (): Star[] => cache.readQuery({ query: StarsDocument, optimistic: true })?.stars ?? [];
const write = (stars: Star[]): unknown => cache.writeQuery({ query: StarsDocument, data: { stars } });

function placeOf(star: Star): Place {
  const index = read().findIndex(({ id }) => id === star.id);
  return index < 0 ? undefined : index;
}

/** Resolves to the step that puts it back. */
async function put(star: Star, place: Place): Promise<Step> {
  const { id } = star;
  const former = placeOf(star);
  const others = read().filter((each) => each.id !== id);
  const effects = {
    optimistic: () => write(place === undefined ? others : others.toSpliced(place, 0, star)),
    update: (data: Record<string, { stars: Star[] }>) => Object.values(data).map(({ stars }) => write(stars)),
  };

  if (place === undefined) await change(RemoveStarDocument, { id }, effects);
  else if (former === undefined && place >= others.length) await change(AddStarDocument, { id }, effects);
  else {
    if (former === undefined) await change(AddStarDocument, { id }, { optimistic: effects.optimistic });
    await change(MoveStarDocument, { id, afterId: others.slice(0, place).at(-1)?.id }, effects);
  }
  return { takeBack: () => put(star, former) };
}

async function putUndoably(text: string, star: Star, place: Place): Promise<void> {
  await put(star, place).then((step) => useUndo().remember(step, text), reportUnsaved);
}

export const addStar = (star: Star): Promise<void> =>
  putUndoably(t('stars.added', { name: nameOf(star) }), star, read().length);

export const removeStar = (star: Star): Promise<void> =>
  putUndoably(t('stars.removed', { name: nameOf(star) }), star, undefined);

/** Into the place of another, which makes way. */
export const moveStar = (star: Star, other: Star): Promise<void> =>
  putUndoably(t('stars.moved', { name: nameOf(star) }), star, placeOf(other));
