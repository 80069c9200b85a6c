import { ensure, forbidden, notFound } from '#platform/errors';
import { projectPolicy, type Standing } from '#features/projects/projects';

export const WEBHOOK_STATES = ['active', 'paused', 'creator_lost_access'] as const;
export type WebhookState = (typeof WEBHOOK_STATES)[number];

/** Reading takes the same right as changing, because a URL may carry a token. */
export function ensureMayManage(standing: Standing): void {
  ensure(projectPolicy.canRead(standing), notFound);
  ensure(projectPolicy.canAdminister(standing), forbidden);
}

/** A webhook runs on its creator's right, so that nobody keeps a feed of a project that they have left. */
export function stateOf(webhook: { paused: boolean; creatorStanding: Standing }): WebhookState {
  if (!projectPolicy.canAdminister(webhook.creatorStanding)) return 'creator_lost_access';
  return webhook.paused ? 'paused' : 'active';
}

/** A test or a redelivery also goes out while the webhook is paused. */
export const maySend = (state: WebhookState, { manual }: { manual: boolean }): boolean =>
  state === 'active' || (state === 'paused' && manual);
