import { cache } from '@/shared/api/cache.ts';
import { change, send } from '@/shared/api/mutate.ts';
import { refetchActive } from '@/shared/api/staleness.ts';
import {
  CreateWebhookDocument,
  DeleteWebhookDocument,
  RedeliverWebhookDocument,
  RotateWebhookSecretDocument,
  TakeOverWebhookDocument,
  TestWebhookDocument,
  UpdateWebhookDocument,
  type WebhookCreateInput,
  type WebhookUpdateInput,
} from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';

const refetch = (query: 'ProjectWebhooks' | 'WebhookDeliveries'): Promise<void> =>
  refetchActive((name) => name === query);

/** Returns the secret. */
export async function createWebhook(input: WebhookCreateInput): Promise<string> {
  const { webhookCreate } = await send(CreateWebhookDocument, { input });
  void refetch('ProjectWebhooks');
  return webhookCreate.secret;
}

export const updateWebhook = (id: string, input: WebhookUpdateInput): Promise<unknown> =>
  send(UpdateWebhookDocument, { id, input });

export function setPaused(id: string, paused: boolean): Promise<unknown> {
  const optimistic = (): unknown => cache.modify({ id: `Webhook:${id}`, fields: { paused: () => paused } });
  return change(UpdateWebhookDocument, { id, input: { paused } }, { optimistic }).catch(reportUnsaved);
}

export const takeOverWebhook = (id: string): Promise<unknown> => send(TakeOverWebhookDocument, { id });

export const rotateSecret = async (id: string): Promise<string> =>
  (await send(RotateWebhookSecretDocument, { id })).webhookRotateSecret.secret;

export const deleteWebhook = (id: string): Promise<void> =>
  send(DeleteWebhookDocument, { id }).then(() => refetch('ProjectWebhooks'));

export const testWebhook = (id: string): Promise<void> =>
  send(TestWebhookDocument, { id }).then(() => refetch('WebhookDeliveries'));

export const redeliver = (id: string): Promise<void> =>
  send(RedeliverWebhookDocument, { id }).then(() => refetch('WebhookDeliveries'));
