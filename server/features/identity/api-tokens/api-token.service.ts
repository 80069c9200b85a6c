import { v7 as newId } from 'uuid';
import { z } from 'zod';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { signal, topics } from '#platform/database/signals';
import { allOf, sql } from '#platform/database/sql';
import { ensure, found, invalid, notFound } from '#platform/errors';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { digestOf, newSecret } from '#platform/secret-tokens';
import { matchesSearch } from '#platform/text/search';
import { clearable, isUuid, name, parse, searchOf } from '#platform/validation';
import { tokenKinds } from '#features/identity/auth';
import { ApiToken } from './api-token.entity.ts';

const PREFIX = 'tf_';
const USE_RECORDED_EVERY_MS = 60_000;
const DAYS_RULE = 'must be between 1 and 3650';

export const apiTokenInput = z.object({
  name: name(),
  readOnly: z.boolean('must be true or false').nullish().describe('False by default.'),
  expiresInDays: clearable(z.int(DAYS_RULE).min(1, DAYS_RULE).max(3650, DAYS_RULE)).describe(
    'Never by default.',
  ),
});

const MAX_TOKENS = 100;

export function listApiTokens(ctx: Context, request: SearchRequest): Connection<ApiToken> {
  const where = allOf(sql`a.user_id = ${ctx.actor.id}`, matchesSearch(sql`a.search_text`, searchOf(request)));
  const order = { name: 'newest', keys: [sql`a.id`], descending: true };
  return new Connection(
    ctx,
    { select: columnsOf(ApiToken, 'a'), from: sql`api_tokens a`, where, order },
    request,
  );
}

export function createApiToken(
  ctx: Context,
  input: z.input<typeof apiTokenInput>,
): Promise<{ apiToken: ApiToken; secret: string }> {
  const { name, readOnly, expiresInDays } = parse(apiTokenInput, input);
  const secret = newSecret(PREFIX);
  return ctx.transaction(async ({ actor, now }, em) => {
    ensure((await em.count(ApiToken, { userId: actor.id })) < MAX_TOKENS, () =>
      invalid({ name: `would be one more than the ${MAX_TOKENS} tokens allowed` }),
    );
    const expiresAt = expiresInDays ? new Date(now.getTime() + expiresInDays * 86_400_000) : null;
    const fields = {
      id: newId(),
      userId: actor.id,
      name,
      readOnly: readOnly ?? false,
      createdAt: now,
      expiresAt,
      lastUsedAt: null,
    };
    return { secret, apiToken: em.create(ApiToken, { ...fields, digest: digestOf(secret) }) };
  });
}

export function revokeApiToken(ctx: Context, id: string): Promise<ApiToken> {
  ensure(isUuid(id), notFound);
  return ctx.transaction(async ({ actor, db }, em) => {
    const token = found(await em.findOne(ApiToken, { id, userId: actor.id }));
    em.remove(token);
    await db.rows(signal(topics.credentials(actor.id)));
    return token;
  });
}

export async function revokeApiTokensOf({ db }: Context, userId: string): Promise<void> {
  await db.rows(sql`delete from api_tokens where user_id = ${userId}`);
  await db.rows(signal(topics.credentials(userId)));
}

export const apiTokenKind = tokenKinds.add({
  prefix: PREFIX,
  async actorOf({ db, now }, secret) {
    const [token] = await db.rows<
      Pick<ApiToken, 'id' | 'userId' | 'readOnly' | 'lastUsedAt'> & { timeZone: string }
    >(sql`
      select a.id, a.user_id as "userId", a.read_only as "readOnly", a.last_used_at as "lastUsedAt", u.time_zone as "timeZone"
      from api_tokens a join users u on u.id = a.user_id and u.deactivated_at is null
      where a.digest = ${digestOf(secret)} and (a.expires_at is null or a.expires_at > ${now})`);
    if (!token) return undefined;
    // Otherwise every read would be a write.
    if (now.getTime() - (token.lastUsedAt?.getTime() ?? 0) >= USE_RECORDED_EVERY_MS) {
      await db.rows(sql`update api_tokens set last_used_at = ${now} where id = ${token.id}`);
    }
    return { id: token.userId, timeZone: token.timeZone, apiToken: { readOnly: token.readOnly } };
  },
});
