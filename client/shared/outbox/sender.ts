// Any tab may send. Each sends the oldest change until it has an answer, and keys make a double send harmless.
import { debounce } from 'es-toolkit';
import { shallowReactive, watch } from 'vue';
import { backOff, isOffline } from '../api/connection.ts';
import { ApiError, detailsOf, TurnedAway } from '../api/failure.ts';
import { upload } from '../api/files.ts';
import { refetchEverything } from '../api/staleness.ts';
import { post } from '../api/transport.ts';
import { turns } from '../api/turns.ts';
import { useSession } from '../session.ts';
import { until } from '../until.ts';
import type { Entry } from './change.ts';
import { fileOf, forgetFile } from './files.ts';
import { kinds } from './kinds.ts';
import { type Lane, nextToSend } from './order.ts';
import { refuse } from './refusals.ts';
import { settle } from './settle.ts';
import { device, editOutbox, entries } from './store.ts';

/** These say nothing about the change, so it is sent again. */
const PASSING = ['NETWORK', 'UNAVAILABLE', 'RATE_LIMITED', 'UNAUTHENTICATED'];

/** An upload that makes no progress for this long is started again. */
const UPLOAD_STALL_MS = 60_000;

/** How much of each upload has gone across, from 0 to 1. */
export const progress = shallowReactive(new Map<string, number>());

/** An edit is repeated only once the server answers again. So if it is turned away this often, the cause is the edit. */
const MAX_TURNED_AWAY = 3;
const turnedAway = new Map<string, number>();

function countTurnedAway({ key }: Entry): number {
  const count = (turnedAway.get(key) ?? 0) + 1;
  turnedAway.set(key, count);
  return count;
}

const running = new Set<Lane>();

export function sendAll(): void {
  for (const lane of ['edits', 'files'] as const) if (!running.has(lane)) void drain(lane);
}

async function drain(lane: Lane): Promise<void> {
  running.add(lane);
  for (let failures = 0; nextToSend(entries.value, lane);) {
    await until(() => !isOffline.value);
    try {
      await alone(lane, () => sendNext(lane));
      failures = 0;
    } catch {
      await backOff(failures++);
    }
  }
  running.delete(lane);
}

/** Spares the double sends, where the browser has locks. On plain HTTP it has none. */
async function alone(lane: Lane, work: () => Promise<void>): Promise<void> {
  const locks = navigator.locks as LockManager | undefined;
  const turn = { isTaken: false };
  try {
    await locks?.request(`${device.value?.name} ${lane}`, () => ((turn.isTaken = true), work()));
  } catch (error) {
    // Where storage is forbidden, so are locks.
    if (turn.isTaken) throw error;
  }
  if (!turn.isTaken) await work();
}

async function sendNext(lane: Lane): Promise<void> {
  const userId = device.value?.userId;
  const entry = await claim(lane);
  if (!entry) return;
  const { id, request } = entry;

  async function send(): Promise<void> {
    // Never with the token of whoever has signed in since.
    if (!entry || useSession().userId !== userId) throw new ApiError('UNAUTHENTICATED');
    const answer = await ('uploadTo' in request
      ? sendFile(entry, request.uploadTo)
      : sendEdit(entry, request));
    if (useSession().userId !== userId) return;
    if (kinds.has(entry.kind)) settle({ ...entry, answer });
    await editOutbox((all) =>
      all.map((each) => (each.id === id ? { ...each, refusal: undefined, answer } : each)),
    );
    if (lane === 'files') await forgetFile(id);
    // The answer to a repeat tells how things stood the first time.
    if (entry.isTried) refetchEverything();
  }

  try {
    await (lane === 'edits' ? turns.write(send) : send());
  } catch (error) {
    const { code, fields, current } = detailsOf(error);
    const isBlocked = error instanceof TurnedAway && countTurnedAway(entry) >= MAX_TURNED_AWAY;
    if (PASSING.includes(code) && !isBlocked) throw error;
    await refuse(entry, { code: isBlocked ? 'BLOCKED' : code, fields, theirs: Object.values(current)[0] });
  }
}

/** The next entry as it was, which from now on cannot be withdrawn. */
async function claim(lane: Lane): Promise<Entry | undefined> {
  let claimed: Entry | undefined;
  let isChosen = false;
  await editOutbox((all) => {
    if (!isChosen) [claimed, isChosen] = [nextToSend(all, lane), true];
    return all.map((each) => (each.id === claimed?.id ? { ...each, isTried: true } : each));
  });
  return claimed;
}

async function sendEdit({ key }: Entry, request: Parameters<typeof post>[0]): Promise<Entry['answer']> {
  const { data, errors } = await post(request, { key });
  const [error] = errors ?? [];
  // An error further down is about the reply, and the change was made.
  if (error && (error.path?.length ?? 0) < 2) {
    const { code = 'INTERNAL', fields, current } = error.extensions ?? {};
    throw new ApiError(code, fields, current);
  }
  const [payload] = Object.values(data ?? {}) as { changeId?: string | null }[];
  return { data, changeId: payload?.changeId ?? null };
}

async function sendFile({ id, key, request }: Entry, path: string): Promise<Entry['answer']> {
  const file = await fileOf(id);
  if (!file) throw new ApiError('FILE_LOST');
  const cancellation = new AbortController();
  const cancel = (): void => cancellation.abort(new ApiError('NETWORK'));
  const stop = watch(entries, (all) => {
    if (!all.some((each) => each.id === id)) cancel();
  });
  const cancelIfStalled = debounce(cancel, UPLOAD_STALL_MS);
  cancelIfStalled();
  progress.set(id, 0);
  try {
    const { reply, changeId } = await upload(path, file, {
      key,
      query: request.variables as Record<string, string>,
      signal: cancellation.signal,
      onProgress: (share) => {
        cancelIfStalled();
        progress.set(id, share);
      },
    });
    return { data: reply, changeId };
  } finally {
    stop();
    cancelIfStalled.cancel();
    progress.delete(id);
  }
}
