import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { allOf, sql } from '#platform/database/sql';
import { ensure, found, invalid } from '#platform/errors';
import { PARENT_ID } from '#platform/loaders';
import { Connection, type SearchRequest } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { parse, searchOf } from '#platform/validation';
import {
  changeProject,
  knownEventTypes,
  loadStanding,
  type ProjectChange,
} from '#features/projects/projects';
import { hasRefusedAddress } from './address-rule.ts';
import { newSigningSecret } from './signature.ts';
import { Webhook } from './webhook.entity.ts';
import { webhookCreateInput, webhookUpdateInput } from './webhook.inputs.ts';
import { ensureMayManage } from './webhook.policy.ts';
import { loadWebhook, webhookColumns, type WebhookRow, webhookTables } from './webhook.queries.ts';

const MAX_WEBHOOKS = 20;

export interface WebhookWithSecret {
  webhook: WebhookRow;
  secret: string;
}

export async function getWebhook(ctx: Context, id: string): Promise<WebhookRow> {
  const webhook = found(await loadWebhook(ctx, id));
  ensureMayManage(await loadStanding(ctx, webhook.projectId));
  return webhook;
}

export async function listWebhooks(
  ctx: Context,
  projectId: string,
  request: SearchRequest,
): Promise<Connection<WebhookRow>> {
  ensureMayManage(await loadStanding(ctx, projectId));
  const where = allOf(sql`w.project_id = ${PARENT_ID}`, matchesSearch(sql`w.search_text`, searchOf(request)));
  const order = { name: 'oldest', keys: [sql`w.id`] };
  return new Connection(
    ctx,
    { select: webhookColumns, from: webhookTables, where, order },
    request,
    projectId,
  );
}

export async function createWebhook(
  ctx: Context,
  projectId: string,
  input: z.input<typeof webhookCreateInput>,
): Promise<WebhookWithSecret> {
  const { name, url, eventTypes } = parse(webhookCreateInput, input);
  const [id, secret] = [newId(), newSigningSecret()];
  await changeProject(ctx, projectId, async ({ em, project, standing, record }) => {
    ensureMayManage(standing);
    ensureAllowedUrl(ctx, url);
    ensure((await em.count(Webhook, { projectId: project.id })) < MAX_WEBHOOKS, () =>
      invalid({ projectId: `can have at most ${MAX_WEBHOOKS} webhooks` }),
    );
    project.hasHadWebhooks = true;
    return record.create(
      'webhook.created',
      Webhook,
      {
        id,
        projectId: project.id,
        creatorId: ctx.actor.id,
        name,
        eventTypes: checkedTypes(ctx, eventTypes) ?? null,
        paused: false,
      },
      {
        url,
        secret,
        previousSecret: null,
        createdAt: ctx.now,
        urlChangedAt: null,
        secretRotatedAt: null,
        goneAt: null,
        waitUntil: null,
      },
    );
  });
  return { webhook: found(await loadWebhook(ctx, id)), secret };
}

export function updateWebhook(
  ctx: Context,
  id: string,
  input: z.input<typeof webhookUpdateInput>,
): Promise<WebhookRow> {
  const { url, eventTypes, ...rest } = parse(webhookUpdateInput, input);
  return editWebhook(ctx, id, (webhook) => {
    const fields = { ...rest, eventTypes: checkedTypes(ctx, eventTypes) };
    const isNewUrl = url !== undefined && url !== webhook.url;
    if (isNewUrl && webhook.goneAt) fields.paused ??= false;
    if (isNewUrl || fields.paused === false) webhook.goneAt = null;
    if (!isNewUrl) return fields;
    ensureAllowedUrl(ctx, url);
    Object.assign(webhook, { url, waitUntil: null });
    // Whoever chose the receiver answers for it. Otherwise they could leave, and be fed on someone else's right.
    return { ...fields, urlChangedAt: ctx.now, creatorId: ctx.actor.id };
  });
}

export const takeOverWebhook = (ctx: Context, id: string): Promise<WebhookRow> =>
  editWebhook(ctx, id, () => ({ creatorId: ctx.actor.id }));

export async function rotateSecret(ctx: Context, id: string): Promise<WebhookWithSecret> {
  const secret = newSigningSecret();
  const webhook = await editWebhook(ctx, id, (stored) => {
    Object.assign(stored, { previousSecret: stored.secret, secret });
    return { secretRotatedAt: ctx.now };
  });
  return { webhook, secret };
}

/** For good, with its log: a deleted secret or URL must not linger in a trash. */
export const deleteWebhook = (ctx: Context, id: string): Promise<WebhookRow> =>
  changeWebhook(ctx, id, ({ em, record }, webhook) => {
    // A stand-in carries the field that other deletions record, as no row is left to hold it.
    record.update<{ id: string; trashedAt: Date | null }>(
      'webhook.deleted',
      { id: webhook.id, trashedAt: null },
      { trashedAt: ctx.now },
    );
    em.remove(webhook);
  });

/** The fields that `edit` returns go into the event. It sets those that must not, the URL and the secrets, itself. */
async function editWebhook(
  ctx: Context,
  id: string,
  edit: (webhook: Webhook) => Partial<Webhook>,
): Promise<WebhookRow> {
  await changeWebhook(ctx, id, ({ record }, webhook) =>
    record.update('webhook.updated', webhook, edit(webhook)),
  );
  return found(await loadWebhook(ctx, id));
}

/** Returns the webhook as it was before. */
async function changeWebhook(
  ctx: Context,
  id: string,
  work: (change: ProjectChange, webhook: Webhook) => unknown,
): Promise<WebhookRow> {
  const before = found(await loadWebhook(ctx, id));
  await changeProject(ctx, before.projectId, async (change) => {
    ensureMayManage(change.standing);
    work(change, found(await change.em.findOne(Webhook, before.id)));
    return {};
  });
  return before;
}

/** Only to say so early. The rule that counts is applied at each connection. */
function ensureAllowedUrl({ runtime }: Context, url: string): void {
  ensure(!hasRefusedAddress(new URL(url), runtime.settings.WEBHOOK_ALLOW_PRIVATE), () =>
    invalid({ url: 'is a private address, which this server does not allow' }),
  );
}

/** Sorted and without repeats, so that the same choice is never recorded as a change. */
function checkedTypes(ctx: Context, types: string[] | null | undefined): string[] | null | undefined {
  if (!types) return types;
  const known = knownEventTypes(ctx);
  const unknown = types.find((type) => !known.includes(type));
  ensure(unknown === undefined, () =>
    invalid({ eventTypes: `has the unknown type ${JSON.stringify(unknown)}` }),
  );
  return known.filter((type) => types.includes(type));
}
