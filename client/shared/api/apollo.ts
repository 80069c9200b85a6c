import { ApolloClient, ApolloLink, type FetchResult, Observable, type Operation } from '@apollo/client/core';
import { isUnborn } from '../outbox/store.ts';
import { until } from '../until.ts';
import { cache } from './cache.ts';
import { backOff, type GraphqlReply, isOffline } from './connection.ts';
import { explain } from './failure.ts';
import { operationOf, post, TIMEOUT_MS } from './transport.ts';
import { turns } from './turns.ts';

/** An operation's `context`. */
export interface Delivery {
  /** For a read that stays out of the cache. */
  isOutOfTurn?: boolean;
  /** Sends it this way, and not as a read. */
  deliver?: (body: Parameters<typeof post>[0]) => Promise<GraphqlReply>;
}

/** A read waits for a connection, and for what it asks about to reach the server. Meanwhile the cache is on show. */
async function run(operation: Operation, isWanted: () => boolean): Promise<GraphqlReply> {
  const body = { ...operationOf(operation.query), variables: operation.variables };
  const { deliver, isOutOfTurn } = operation.getContext() as Delivery;
  if (deliver) return deliver(body);
  for (let failures = 0; ; failures++) {
    await until(() => !isOffline.value && !isUnborn(body.variables));
    if (!isWanted()) return {};
    try {
      const send = (): Promise<GraphqlReply> => post(body, { timeoutMs: TIMEOUT_MS * (1 + failures) });
      return await (isOutOfTurn ? send() : turns.read(send));
    } catch (error) {
      if (explain(error).code !== 'NETWORK') throw error;
      await backOff(failures);
    }
  }
}

const link = new ApolloLink(
  (operation) =>
    new Observable<FetchResult>((observer) => {
      run(operation, () => !observer.closed).then(
        (reply) => {
          observer.next(reply as FetchResult);
          observer.complete();
        },
        (error: unknown) => observer.error(error),
      );
    }),
);

export const apollo = new ApolloClient({
  cache,
  link,
  // Otherwise a refetch could be answered by a request that left before the change that it is about.
  queryDeduplication: false,
  devtools: { enabled: import.meta.env.DEV },
  defaultOptions: {
    // A view opens at once with what it last showed, and then catches up.
    watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' },
  },
});
