import type { FastifyRequest } from 'fastify';
import type { FormattedExecutionResult } from 'graphql';
import type { Context } from '../context.ts';
import { AppError, ensure, invalid } from '../errors.ts';
import type { Answer } from '../http/answer.ts';
import { keyedRequest, keyOf } from '../idempotency/keyed-request.ts';
import { claimAndRunOnce, runOnce } from '../idempotency/run-once.ts';
import { semaphore } from '../semaphore.ts';
import { toGraphqlError } from './errors.ts';
import { ensureAdmittedTo, honourKeys, type Mutation } from './mutations.ts';

type Run = (ctx: Context) => Promise<Answer & { body: string }>;

/**
 * After its first mutation, a request holds a connection while it waits for a project, hashes a password or counts an
 * attempt on a second connection. So only a few with several run at once.
 */
const severalMutations = semaphore(3);

/** Carries a reply past the rollback. */
class Refusal extends Error {
  constructor(readonly answer: Answer) {
    super('The mutation was refused');
  }
}

/** Answers a request that has mutations and an `Idempotency-Key` header. They are all made, once, or none is. */
export async function answerKeyed(
  ctx: Context,
  request: FastifyRequest,
  mutations: Mutation[],
  run: Run,
): Promise<Answer> {
  try {
    const key = keyOf(request);
    if (key === undefined || !honourKeys(mutations)) return await run(ctx);
    ensureAdmittedTo(ctx, mutations);
    const isSeveral = mutations.length > 1;
    const isPlugin = mutations.some(({ extensions }) => extensions.commitsByItself);
    ensure(!(isPlugin && isSeveral), () =>
      invalid({ idempotencyKey: "cannot cover a plugin's mutation together with another" }),
    );

    const answer = (): Promise<Answer> =>
      (isPlugin ? claimAndRunOnce : runOnce)(
        ctx,
        keyedRequest(ctx, key, request, request.body),
        async (inner) => unlessRefused(await run(inner), isSeveral),
      );
    return await (isSeveral ? severalMutations(answer) : answer());
  } catch (error) {
    if (error instanceof Refusal) return error.answer;
    if (!(error instanceof AppError) || error.status >= 500) throw error;
    // As a mutation's own refusal comes.
    return { status: 200, body: JSON.stringify({ errors: [toGraphqlError(error)], data: null }) };
  }
}

/** An error within a mutation's payload is no refusal, unless it may have kept later mutations from running. */
function unlessRefused(answer: Answer & { body: string }, isSeveral: boolean): Answer {
  // This spares parsing the usual reply. Within a string, the quotes would be escaped.
  if (!answer.body.includes('"errors":')) return answer;
  const { errors = [], data } = JSON.parse(answer.body) as FormattedExecutionResult;
  if (errors.every(({ path = [] }) => path.length > 1) && (data || !isSeveral)) return answer;
  // The payloads of the other mutations tell of changes that are about to be rolled back.
  throw new Refusal({ ...answer, body: JSON.stringify({ errors, data: data && null }) });
}
