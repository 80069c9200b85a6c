import { defineStore } from 'pinia';
import { isLive } from '../api/connection.ts';
import { summaryOf } from '../api/failure.ts';
import { change } from '../api/mutate.ts';
import { refetchEverything, staleCounts } from '../api/staleness.ts';
import { UndoDocument } from '../generated/graphql.ts';
import { t } from '../i18n.ts';
import { type Toast, useToasts } from '../toasts.ts';
import { describeLeftAlone } from './leftAlone.ts';

/** A change's id once the server has answered, so that an undo can be asked for before then. Null: nothing changed. */
type Step = Promise<string | null>;

const DIRECTIONS = {
  undo: { opposite: 'redo', done: 'undo.undone', none: 'undo.nothingToUndo' },
  redo: { opposite: 'undo', done: 'undo.redone', none: 'undo.nothingToRedo' },
} as const;
type Direction = keyof typeof DIRECTIONS;

/** The changes made in this tab, to step back and forth through. */
export const useUndo = defineStore('undo', () => {
  const toasts = useToasts();
  const stacks: Record<Direction, Step[]> = { undo: [], redo: [] };
  let toastId = 0;

  // One toast at a time, so that its button is always about the latest change.
  function say(toast: Toast, offer?: Direction): number {
    toasts.dismiss(toastId);
    return (toastId = toasts.show({
      ...toast,
      action: offer && { label: t(`undo.${offer}`), run: () => step(offer) },
    }));
  }

  function remember(changeId: Step, text: string): void {
    stacks.undo.push(changeId);
    stacks.redo = [];
    const id = say({ text }, 'undo');
    void changeId.then((known) => {
      if (!known) toasts.dismiss(id);
    });
  }

  async function takeBack(direction: Direction): Promise<string | null> {
    let changeId: string | null | undefined = null;
    while (changeId === null) changeId = await stacks[direction].pop();
    if (!changeId) {
      say({ text: t(DIRECTIONS[direction].none) });
      return null;
    }
    const { undo } = await change(UndoDocument, { changeId });
    const text = undo.leftAlone.length > 0 ? describeLeftAlone(undo) : t(DIRECTIONS[direction].done);
    say(
      { text, isError: undo.leftAlone.length > 0 },
      undo.changeId ? DIRECTIONS[direction].opposite : undefined,
    );
    if (!isLive.value) refetchEverything();
    // Search results span projects that are not followed.
    staleCounts.mark();
    return undo.changeId;
  }

  function step(direction: Direction): void {
    const result = takeBack(direction).catch((error: unknown) => {
      say({ text: t('undo.failed', { reason: summaryOf(error) }), isError: true });
      return null;
    });
    stacks[DIRECTIONS[direction].opposite].push(result);
  }

  return { remember, step, forget: (): unknown => Object.assign(stacks, { undo: [], redo: [] }) };
});

/** Tells of a change as it is sent, and offers to undo it. Resolves and rejects as `sent` does. */
export function undoable<Payload extends { changeId: string | null }>(
  text: string,
  sent: Promise<Record<string, Payload>>,
): Promise<unknown> {
  const changeId = sent.then((data) => Object.values(data)[0]?.changeId ?? null);
  useUndo().remember(
    changeId.catch(() => null),
    text,
  );
  return sent;
}
