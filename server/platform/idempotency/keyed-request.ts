import { createHash, createHmac } from 'node:crypto';
import { isPlainObject } from 'es-toolkit';
import type { FastifyRequest } from 'fastify';
import type { Context } from '../context.ts';
import { ensure, invalid } from '../errors.ts';
import { digestOf } from '../secret-tokens.ts';

export const MAX_KEY_LENGTH = 200;

/** What tells a request's repeats from other requests. */
export interface KeyedRequest {
  id: string;
  userId: string | null;
  /** For an upload, this reads what is left of the file. */
  fingerprint(): Promise<string>;
}

/** The `Idempotency-Key` header of a write. */
export function keyOf({ method, headers }: FastifyRequest): string | undefined {
  const key = headers['idempotency-key'] as string | undefined;
  if (key === undefined || method === 'GET' || method === 'HEAD') return undefined;
  ensure(key.length > 0 && key.length <= MAX_KEY_LENGTH, () =>
    invalid({ idempotencyKey: `must be 1 to ${MAX_KEY_LENGTH} characters` }),
  );
  return key;
}

/** `body` is compared as a JSON value. */
export function keyedRequest(
  ctx: Context,
  key: string,
  { method, routeOptions, params, query, headers }: FastifyRequest,
  body: unknown,
  digestOfFile?: () => Promise<string>,
): KeyedRequest {
  // A body may hold a password. To test a guess takes both the server's secret and the key, and neither is stored.
  const signature = createHmac('sha256', ctx.runtime.tokenKey)
    .update(
      canonicalJson([key, method, routeOptions.url, { ...(params as object) }, { ...(query as object) }]),
    )
    .update(canonicalJson([headers['if-match'], body]))
    .digest('hex');
  const userId = ctx.isSignedIn ? ctx.actor.id : null;
  return {
    // With nobody signed in, a key belongs to the request itself, so strangers neither clash nor see each other's replies.
    id: digestOf(`${userId ?? signature} ${key}`),
    userId,
    fingerprint: async () => (digestOfFile ? digestOf(signature + (await digestOfFile())) : signature),
  };
}

function canonicalJson(value: unknown): string {
  const sorted = (_: string, each: unknown): unknown =>
    isPlainObject(each)
      ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)))
      : each;
  try {
    return JSON.stringify(value, sorted);
  } catch (error) {
    throw error instanceof RangeError ? invalid({ body: 'is nested too deeply' }) : error;
  }
}

/** Passes a file's bytes on. `digest` covers all of them, also where their reader stopped early. */
export function digesting(source: AsyncIterable<Buffer>): {
  bytes: AsyncIterable<Buffer>;
  digest: () => Promise<string>;
} {
  const [hash, pieces] = [createHash('sha256'), source[Symbol.asyncIterator]()];
  let last: Promise<IteratorResult<Buffer>> | undefined;
  async function read(): Promise<IteratorResult<Buffer>> {
    const piece = await pieces.next();
    if (!piece.done) hash.update(piece.value);
    return piece;
  }
  // Chained, so that a file which broke off keeps failing, and never passes for whole.
  const next = (): Promise<IteratorResult<Buffer>> => (last = last ? last.then(read) : read());
  return {
    // With no `return`, a reader that stops leaves the source open.
    bytes: { [Symbol.asyncIterator]: () => ({ next }) },
    async digest() {
      while (!(await next()).done);
      return hash.copy().digest('hex');
    },
  };
}
