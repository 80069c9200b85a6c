import { createClient } from 'graphql-ws';
import { expect } from 'vitest';
import WebSocket from 'ws';
import type { Client, GraphqlFailure, Reply } from './client.ts';
import { cleanUp } from './scope.ts';

/** Subscribes on a socket of its own, which never reconnects, and collects the values of the query's one field. */
export function subscribe({ url, token }: Client, query: string, variables?: Record<string, unknown>) {
  const socket = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${token}` },
    retryAttempts: 0,
    // Keeps the socket open after `unsubscribe`.
    lazy: false,
    onNonLazyError: () => undefined,
  });
  cleanUp(() => Promise.resolve(socket.dispose()).catch(() => undefined));

  const values: Reply['body'][] = [];
  let unsubscribe!: () => void;
  let onValue!: (value: Reply['body']) => void;
  const first = new Promise((resolve) => (onValue = resolve));
  const ended = new Promise<Partial<GraphqlFailure> & { closeCode?: number }>((resolve) => {
    unsubscribe = socket.subscribe(
      { query, variables },
      {
        next({ data, errors }) {
          values.push(errors ?? Object.values(data ?? {})[0]);
          onValue(values[0]);
        },
        error: (cause: Reply['body']) =>
          resolve(
            Array.isArray(cause)
              ? { message: cause[0].message, ...cause[0].extensions }
              : { closeCode: cause.code },
          ),
        complete: () => resolve({}),
      },
    );
  });
  return {
    values,
    first,
    /** The error that ended the stream, or the code that closed its socket. */
    ended,
    unsubscribe,
    socket,
    /** All the values so far, once there are at least this many. */
    async received(count: number) {
      await expect.poll(() => values.length).toBeGreaterThanOrEqual(count);
      return values;
    },
  };
}
