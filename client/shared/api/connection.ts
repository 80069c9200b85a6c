import { debounce, delay } from 'es-toolkit';
import { ref } from 'vue';
import { type ApiError, strayReply } from './failure.ts';

export const graphqlUrl = new URL('graphql', document.baseURI).href;

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 4000;
const PROBE_TIMEOUT_MS = 10_000;

/** Whether changes are arriving from the server by themselves. */
export const isLive = ref(false);

/** From a request that got no answer until the server answers again. */
export const isOffline = ref(false);

/** The pause after so many failed attempts. */
export const backOff = (failures: number): Promise<void> =>
  delay(Math.min(FIRST_WAIT_MS * 2 ** failures, LONGEST_WAIT_MS));

export interface GraphqlReply {
  data?: Record<string, unknown> | null;
  errors?: { message: string; path?: unknown[]; extensions?: Partial<ApiError> }[];
}

/**
 * One request, which may be silent for `timeoutMs` at a time. Whatever is not a GraphQL reply, such as a proxy's or a
 * hotel's page, fails as NETWORK.
 */
export async function exchange(body: object, headers: object, timeoutMs: number): Promise<GraphqlReply> {
  const limit = new AbortController();
  const giveUpLater = debounce(() => limit.abort(), timeoutMs);
  giveUpLater();
  const response = await fetch(graphqlUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
    signal: limit.signal,
  }).catch(() => undefined);
  const watched = new TransformStream({
    transform(chunk, stream) {
      giveUpLater();
      stream.enqueue(chunk);
    },
  });
  const reply = (await new Response(response?.body?.pipeThrough(watched)).json().catch(() => undefined)) as
    GraphqlReply | undefined;
  giveUpLater.cancel();

  if (reply?.data ?? reply?.errors) {
    isOffline.value = false;
    return reply;
  }
  const failure = strayReply(response?.status);
  if (failure.code === 'NETWORK') void goOffline();
  throw failure;
}

export function probe(): void {
  exchange({ query: '{ __typename }' }, {}, PROBE_TIMEOUT_MS).catch(() => undefined);
}

let isProbing = false;

/** Only the server's answer ends it. A browser also calls itself offline when the server is on the same machine. */
async function goOffline(): Promise<void> {
  isOffline.value = true;
  if (isProbing) return;
  isProbing = true;
  for (let failures = 0; isOffline.value as boolean; failures++) {
    await backOff(failures);
    if (isOffline.value as boolean) probe();
  }
  isProbing = false;
}

addEventListener('offline', () => void goOffline());
addEventListener('online', probe);
