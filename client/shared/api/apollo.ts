import {
  ApolloClient,
  ApolloLink,
  type FetchResult,
  fromPromise,
  HttpLink,
  InMemoryCache,
  toPromise,
} from '@apollo/client/core';
import { useSession } from '../session.ts';
import { untilDelivered } from './retry.ts';
import { turns } from './turns.ts';

export const graphqlUrl = new URL('graphql', document.baseURI).href;

/** Sends the token, and drops it when the server rejects it. An outage signs nobody out. */
const signedIn = new ApolloLink((operation, forward) => {
  const session = useSession();
  const { token } = session;
  if (token) operation.setContext({ headers: { authorization: `Bearer ${token}` } });
  return forward(operation).map((result) => {
    const isRejected = result.errors?.some((error) => error.extensions?.code === 'UNAUTHENTICATED');
    if (isRejected && session.token === token) session.token = null;
    return result;
  });
});

const inTurn = new ApolloLink((operation, forward) => {
  const send = (): Promise<FetchResult> => toPromise(forward(operation));
  const { isChange, isOutOfTurn } = operation.getContext() as { isChange?: boolean; isOutOfTurn?: boolean };
  if (isOutOfTurn) return forward(operation);
  return fromPromise(isChange ? turns.write(() => untilDelivered(send)) : turns.read(send));
});

export const cache = new InMemoryCache();

export const apollo = new ApolloClient({
  cache,
  link: ApolloLink.from([inTurn, signedIn, new HttpLink({ uri: graphqlUrl })]),
  // Otherwise a refetch could be answered by a request that left before the change that it is about.
  queryDeduplication: false,
  devtools: { enabled: import.meta.env.DEV },
  defaultOptions: {
    // A view opens at once with what it last showed, and then catches up.
    watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' },
  },
});
