// Changes that need the server, and fail without it. Everyday changes go through the outbox.
import type { OperationVariables, TypedDocumentNode } from '@apollo/client/core';
import { v7 as newId } from 'uuid';
import { ref } from 'vue';
import { nextToSend } from '../outbox/order.ts';
import { entries } from '../outbox/store.ts';
import { until } from '../until.ts';
import { apollo, type Delivery } from './apollo.ts';
import { setOverlay } from './cache.ts';
import { backOff, isOffline } from './connection.ts';
import { ApiError } from './failure.ts';
import { codeIn, post } from './transport.ts';
import { turns } from './turns.ts';

/** Deleting a large column takes its time. A repeat waits for the first attempt, and gets its reply. */
const TIMEOUT_MS = 40_000;
const REPEATS = 3;

/** How many of these the server has yet to answer. */
export const unsavedChanges = ref(0);

interface CacheEffects<Data> {
  /** Edits the cache at once. The edit is taken back when the server answers, whatever it says. */
  optimistic?: () => void;
  /** Edits the cache after the reply has been stored in it. */
  update?: (data: Data) => void;
}

/** Sends a change after those that were made before it. */
export async function change<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { optimistic, update }: CacheEffects<Data> = {},
): Promise<Data> {
  const key = newId();
  setOverlay(key, optimistic ? [optimistic] : []);
  unsavedChanges.value++;
  try {
    await until(() => isOffline.value || !nextToSend(entries.value, 'edits'));
    if (isOffline.value) throw new ApiError('NETWORK');
    const { data } = await apollo.mutate({
      mutation,
      variables,
      context: { deliver: (body) => turns.write(() => postRepeatedly(body, key)) } satisfies Delivery,
      update: (_, reply) => update?.(reply.data as Data),
    });
    return data as Data;
  } finally {
    unsavedChanges.value--;
    setOverlay(key, []);
  }
}

/** Rides out a lost reply or a restart of the server. */
async function postRepeatedly(body: Parameters<typeof post>[0], key: string): ReturnType<typeof post> {
  const attempt = (): ReturnType<typeof post> => post(body, { key, timeoutMs: TIMEOUT_MS });
  for (let failures = 0; failures < REPEATS; failures++) {
    const reply = await attempt().catch(() => undefined);
    if (reply && codeIn(reply) !== 'UNAVAILABLE') return reply;
    await backOff(failures);
  }
  return attempt();
}

/** Sends a mutation once, for one that someone waits on, such as a sign-in. */
export async function send<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const context: Delivery = { deliver: (body) => post(body, { timeoutMs: TIMEOUT_MS }) };
  return (await apollo.mutate({ mutation, variables, context })).data as Data;
}
