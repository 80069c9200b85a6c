// A refused change stays in the outbox, with its text, until its author decides.
import { v7 as newId } from 'uuid';
import { CHANGED_BY_OTHERS } from '#common/problems';
import { joinVersions } from '../text.ts';
import type { Change, Entry, Refusal } from './change.ts';
import { forgetFile } from './files.ts';
import { entryOf, kinds, loadKinds } from './kinds.ts';
import { isWaiting } from './order.ts';
import { discard } from './outbox.ts';
import { editOutbox } from './store.ts';

export const isClash = ({ fields }: Refusal): boolean => Object.values(fields).includes(CHANGED_BY_OTHERS);

/** Unless another tab has dealt with this attempt already. */
function replace({ key }: Entry, edit: (all: Entry[], index: number) => Entry[]): Promise<void> {
  return editOutbox((all) => {
    const index = all.findIndex((each) => each.key === key && !each.answer);
    return index === -1 ? all : edit(all, index);
  });
}

export async function refuse(entry: Entry, refusal: Refusal): Promise<void> {
  await loadKinds();
  const kind = kinds.get(entry.kind);
  if (refusal.code === 'NOT_FOUND' && kind?.needsSubject === false) return discard(entry.id);
  const remedies = await kind?.remedies?.().catch(() => undefined);
  const instead = remedies
    ?.recover?.(entry, refusal)
    ?.map((each, at) => entryOf(each, at === 0 ? entry.id : undefined));
  if (instead) return replace(entry, (all, index) => all.toSpliced(index, 1, ...instead));

  const clash = isClash(refusal) && ((await remedies?.theirs?.(entry)) ?? { base: refusal.theirs });
  // A later edit of the same value that started from this one now stands for both.
  const isHeir = (later: Entry): boolean =>
    later.slot === entry.slot &&
    isWaiting(later) &&
    !later.isTried &&
    (!kind?.merges || later.base === entry.text);
  const heirKey = newId();
  await replace(entry, (all, index) => {
    const heir = kind && entry.slot && all.slice(index + 1).find(isHeir);
    if (!heir) return all.with(index, { ...entry, isTried: true, refusal: { ...refusal, ...clash } });
    const rebased = { ...entryOf({ ...heir, base: entry.base }, heir.id), key: heirKey };
    return all.toSpliced(index, 1).map((each) => (each === heir ? rebased : each));
  });
}

function resend(entry: Entry, change: Change): Promise<void> {
  const fresh = entryOf(change, entry.id);
  return replace(entry, (all, index) => all.with(index, fresh));
}

export async function keepMine(entry: Entry): Promise<void> {
  const [kind, refusal] = [kinds.get(entry.kind), entry.refusal];
  if (!refusal) return;
  // After a fault of the server or a proxy it may have been applied, which only the same request is safe from.
  if (!kind || ['INTERNAL', 'BLOCKED'].includes(refusal.code))
    return replace(entry, (all, index) => all.with(index, { ...entry, refusal: undefined }));
  if (isClash(refusal)) return resend(entry, { ...entry, base: refusal.base });
  return resend(entry, (await kind.remedies?.())?.insist?.(entry, refusal) ?? entry);
}

/** For a clash of texts. */
export function keepBoth(entry: Entry): Promise<void> {
  const [theirs = '', mine = ''] = [entry.refusal?.theirs, entry.text];
  const text = kinds.get(entry.kind)?.merges === 'line' ? `${theirs} / ${mine}` : joinVersions(theirs, mine);
  return resend(entry, { ...entry, text, base: theirs });
}

export async function giveUp(...given: Entry[]): Promise<void> {
  const ids = given.map(({ id }) => id);
  await discard(...ids);
  await Promise.all(ids.map(forgetFile));
}
