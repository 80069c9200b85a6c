import { defineStore } from 'pinia';
import { explain, summaryOf } from '../api/failure.ts';
import { t } from '../i18n.ts';
import { lazyModule } from '../loading.ts';
import type { Entry } from '../outbox/change.ts';
import { afterEnqueued } from '../outbox/outbox.ts';
import { outcomeOf } from '../outbox/settle.ts';
import { type Toast, useToasts } from '../toasts.ts';
import type { Step } from './steps.ts';

const steps = lazyModule(() => import('./steps.ts'));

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
  let lastStep = Promise.resolve();

  // One toast at a time, so that its button is always about the latest change.
  function say(toast: Toast, offer?: Direction): number {
    toasts.dismiss(toastId);
    return (toastId = toasts.show({
      ...toast,
      action: offer && { label: t(`undo.${offer}`), run: () => step(offer) },
    }));
  }

  /** `changeId` is null where nothing changed. */
  function remember(done: Step, text: string, changeId?: Promise<string | null>): void {
    stacks.undo.push(done);
    stacks.redo = [];
    const id = say({ text }, 'undo');
    void changeId?.then((known) => known ?? toasts.dismiss(id));
  }

  async function takeBack(direction: Direction): Promise<void> {
    const { opposite, done, none } = DIRECTIONS[direction];
    const last = stacks[direction].pop();
    if (!last) {
      say({ text: t(none) });
      return;
    }
    try {
      const reversal = await (await steps()).reverse(last);
      if (!reversal) {
        await takeBack(direction);
        return;
      }
      const { step: back, leftAlone } = reversal;
      if (back) stacks[opposite].push(back);
      say({ text: leftAlone ?? t(done), isError: leftAlone !== undefined }, back && opposite);
    } catch (error) {
      if (explain(error).code === 'NETWORK') stacks[direction].push(last);
      say({ text: t('undo.failed', { reason: summaryOf(error) }), isError: true });
    }
  }

  function step(direction: Direction): void {
    // A change that is still being stored is the one that is meant.
    lastStep = lastStep.then(afterEnqueued).then(() => takeBack(direction));
  }

  return { remember, step, forget: (): unknown => Object.assign(stacks, { undo: [], redo: [] }) };
});

/** Tells of a change as it is sent, and offers to undo it. Resolves and rejects as `sent` does. */
export function undoable<Payload extends { changeId: string | null }>(
  text: string,
  sent: Promise<Record<string, Payload>>,
): Promise<unknown> {
  const changeId = sent.then((data) => Object.values(data)[0]?.changeId ?? null).catch(() => null);
  useUndo().remember({ changeId }, text, changeId);
  return sent;
}

/** Tells of a change once it is in the outbox, and offers to undo it. */
export async function announce(enqueued: Promise<Entry>): Promise<void> {
  const entry = await enqueued;
  useUndo().remember({ entry }, entry.label, outcomeOf(entry));
}
