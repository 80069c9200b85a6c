import type { FetchResult } from '@apollo/client/core';
import { delay } from 'es-toolkit';
import { ref } from 'vue';

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 4000;
const OUTAGE_STATUSES = [502, 503, 504];

/** True while a change is waiting for the server to come back. */
export const isRetrying = ref(false);

/** Sends again for as long as the server is out of reach. Only a change that is safe to repeat may come here. */
export async function untilDelivered(send: () => Promise<FetchResult>): Promise<FetchResult> {
  try {
    for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
      const result = await send().catch(unlessOutage);
      if (result && !result.errors?.some((error) => error.extensions?.code === 'UNAVAILABLE')) return result;
      isRetrying.value = true;
      await delay(wait);
    }
  } finally {
    isRetrying.value = false;
  }
}

function unlessOutage(error: unknown): undefined {
  // `fetch` fails with a TypeError when no reply came.
  const { statusCode = 0 } = error as { statusCode?: number };
  if (error instanceof TypeError || OUTAGE_STATUSES.includes(statusCode)) return undefined;
  throw error;
}
