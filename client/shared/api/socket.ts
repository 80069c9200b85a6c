import type { TypedDocumentNode } from '@apollo/client/core';
import { delay, noop } from 'es-toolkit';
import { type Client, CloseCode, createClient } from 'graphql-ws/client';
import { MeDocument } from '../generated/graphql.ts';
import { useSession } from '../session.ts';
import { apollo } from './apollo.ts';
import { graphqlUrl, isLive, probe } from './connection.ts';
import { operationOf } from './transport.ts';

const PING_MS = 10_000;
const LONGEST_WAIT_MS = 4000;

let pongTimer: number | undefined;

/** Opens with the first subscription and closes with the last, so a new sign-in gets a new connection. */
const client: Client = createClient({
  url: graphqlUrl.replace(/^http/, 'ws'),
  connectionParams: () => ({ authorization: `Bearer ${useSession().token}` }),

  keepAlive: PING_MS,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  // Spread out, so that a server which has just started is not met by everyone at once.
  retryWait: (retries) => delay(Math.min(250 * 2 ** retries, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2)),
  on: {
    connected: () => (isLive.value = true),
    // A connection that has silently died is noticed by its missing answer.
    ping(received) {
      if (!received) pongTimer = window.setTimeout(() => client.terminate(), PING_MS);
    },
    pong: () => clearTimeout(pongTimer),
    closed(event) {
      clearTimeout(pongTimer);
      // The server may be out of reach altogether.
      if (isLive.value) probe();
      isLive.value = false;
      // The token may only have been replaced. A request with the current one settles it.
      if ((event as { code?: CloseCode }).code === CloseCode.Forbidden)
        apollo.query({ query: MeDocument, fetchPolicy: 'network-only' }).catch(noop);
    },
  },
});

export const dropConnection = (): void => client.terminate();

interface Listener<Data> {
  next: (data: Data) => void;
  /** Returns whether to go on. By default the stream is started again after any error. */
  failed?: (code: unknown) => boolean;
}

/** Subscribes until the returned function is called. `variables` is read anew each time that the stream is resumed. */
export function subscribe<Data, Variables extends Record<string, unknown>>(
  document: TypedDocumentNode<Data, Variables>,
  variables: () => NoInfer<Variables>,
  { next, failed }: Listener<Data>,
): () => void {
  const payload = {
    query: operationOf(document).query,
    get variables() {
      return variables();
    },
  };
  let stop = noop;

  function restart(errors: unknown): void {
    stop();
    const code = Array.isArray(errors)
      ? (errors as { extensions?: { code?: string } }[])[0]?.extensions?.code
      : undefined;
    if (failed?.(code) === false) return;
    const timer = setTimeout(start, LONGEST_WAIT_MS / 2);
    stop = () => clearTimeout(timer);
  }

  function start(): void {
    stop = client.subscribe<Data>(payload, {
      next: ({ data, errors }) => (data && !errors ? next(data) : restart(errors)),
      error: restart,
      complete: noop,
    });
  }

  start();
  return () => stop();
}
