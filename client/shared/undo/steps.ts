import { isLive, isOffline } from '../api/connection.ts';
import { ApiError } from '../api/failure.ts';
import { change } from '../api/mutate.ts';
import { refetchEverything, staleCounts } from '../api/staleness.ts';
import { UndoDocument } from '../generated/graphql.ts';
import type { Entry } from '../outbox/change.ts';
import { add, withdraw } from '../outbox/outbox.ts';
import { hasEnded, outcomeOf } from '../outbox/settle.ts';
import { until } from '../until.ts';
import { describeLeftAlone } from './leftAlone.ts';

/**
 * Something that can be taken back: a change sent straight to the server, one of the outbox, its withdrawal, or a
 * personal one, which leaves no event and so brings its own way back.
 */
export type Step =
  | { changeId: Promise<string | null> }
  | { entry: Entry }
  | { withdrawn: Entry }
  | { takeBack: () => Promise<Step> };

interface Reversal {
  /** Takes the reversal back in turn. */
  step?: Step;
  /** Says what stayed as it was. */
  leftAlone?: string;
}

/** Undefined for a step that changed nothing. Only a change that was never sent can be undone without the server. */
export async function reverse(step: Step): Promise<Reversal | undefined> {
  if ('withdrawn' in step) return { step: { entry: await add(step.withdrawn) } };
  if ('takeBack' in step) return { step: await step.takeBack() };
  if ('changeId' in step) return undoOnServer(await step.changeId);
  const { entry } = step;
  if (await withdraw(entry)) return { step: { withdrawn: entry } };
  await until(() => hasEnded(entry) || isOffline.value);
  if (!hasEnded(entry)) throw new ApiError('NETWORK');
  return undoOnServer(await outcomeOf(entry));
}

async function undoOnServer(changeId: string | null): Promise<Reversal | undefined> {
  if (!changeId) return undefined;
  const { undo } = await change(UndoDocument, { changeId });
  if (!isLive.value) refetchEverything();
  // Search results span projects that are not followed.
  staleCounts.mark();
  return {
    step: undo.changeId ? { changeId: Promise.resolve(undo.changeId) } : undefined,
    leftAlone: undo.leftAlone.length > 0 ? describeLeftAlone(undo) : undefined,
  };
}
