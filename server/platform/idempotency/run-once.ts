// Runs a write that has an idempotency key, or answers with the reply that the key has. The caller has checked that
// the request is admitted, as a replay runs none of its guards.
import { setTimeout as sleep } from 'node:timers/promises';
import { noop } from 'es-toolkit';
import type { Context } from '../context.ts';
import { HeldTransaction } from '../database/held-transaction.ts';
import { AppError, codeOf, conflict, ensure } from '../errors.ts';
import type { Answer } from '../http/answer.ts';
import type { IdempotencyKey } from './key.entity.ts';
import { claimKey, claimRelease, findKey, type KeyUse, saveAnswer, storedBody } from './key.store.ts';
import type { KeyedRequest } from './keyed-request.ts';

const KEPT_MS = 30 * 86_400_000;
/** How long a claim outlives a process that died with it. */
const CLAIM_MS = 5 * 60_000;
const POLL_MS = 50;

/** Throws to refuse, which leaves the key unused. */
type Work = (ctx: Context) => Promise<Answer>;

/**
 * Stores the key in the transaction of `work`. Twins that race may all run, but only one commits: the others fail on
 * the key's index, or are refused because of what the first has changed.
 */
export async function runOnce(ctx: Context, request: KeyedRequest, work: Work): Promise<Answer> {
  const earlier = await findKey(ctx, request.id);
  if (earlier) return replay(ctx, request, earlier);
  try {
    return await commitWithKey(ctx, request, work);
  } catch (error) {
    const twin = codeOf(error) === 'UNAVAILABLE' ? undefined : await findKey(ctx, request.id);
    if (!twin) throw error;
    return replay(ctx, request, twin);
  }
}

async function commitWithKey(ctx: Context, request: KeyedRequest, work: Work): Promise<Answer> {
  const held = new HeldTransaction(ctx.db);
  try {
    const answer = await work(ctx.using(held));
    const use = await useOf(ctx, request, KEPT_MS);
    await held.commit((transaction) => saveAnswer(transaction, use, answer, ctx.reply.secrets));
    return answer;
  } finally {
    await held.rollback();
  }
}

/**
 * For work that no rollback can take back, such as a plugin's. It claims the key first, and its twins wait for the
 * reply. None of them holds a connection meanwhile.
 */
export async function claimAndRunOnce(ctx: Context, request: KeyedRequest, work: Work): Promise<Answer> {
  for (let waited = 0; ; waited += POLL_MS) {
    const earlier = await findKey(ctx, request.id);
    if (!earlier) {
      const claim = await useOf(ctx, request, CLAIM_MS);
      if (await claimKey(ctx.db, claim)) return runClaimed(ctx, request, claim, work);
    } else if (earlier.status !== null || waited >= ctx.runtime.settings.DATABASE_TIMEOUT * 1000) {
      return replay(ctx, request, earlier);
    }
    await sleep(POLL_MS);
  }
}

async function runClaimed(ctx: Context, request: KeyedRequest, claim: KeyUse, work: Work): Promise<Answer> {
  const answer = await work(ctx).catch(async (error: unknown) => {
    await ctx.db.rows(claimRelease(claim)).catch(noop);
    throw error;
  });
  const use = await useOf(ctx, request, KEPT_MS);
  await ctx.db
    .transaction((transaction) => {
      transaction.write(claimRelease(claim));
      return saveAnswer(transaction, use, answer, ctx.reply.secrets);
    })
    // The work is done, and an error would invite a repeat.
    .catch((err: unknown) => ctx.log.error({ err }, 'an idempotency key was not stored'));
  return answer;
}

async function useOf({ runtime }: Context, request: KeyedRequest, lifetimeMs: number): Promise<KeyUse> {
  const { id, userId } = request;
  const fingerprint = await request.fingerprint();
  return { id, userId, fingerprint, expiresAt: new Date(runtime.clock().getTime() + lifetimeMs) };
}

async function replay({ db }: Context, request: KeyedRequest, stored: IdempotencyKey): Promise<Answer> {
  const { fingerprint, status, headers } = stored;
  ensure(fingerprint === (await request.fingerprint()), () =>
    conflict({ idempotencyKey: 'was already used for another request' }),
  );
  ensure(status !== null, () => new AppError('UNAVAILABLE', 'a request with this key is still running'));
  return { status, headers: { ...headers, 'idempotent-replayed': 'true' }, body: storedBody(db, stored) };
}
