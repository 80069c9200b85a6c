import { MAX_PAGE_SIZE } from '#common/limits';

import type { FieldPolicy, OperationVariables, Reference } from '@apollo/client/core';
import type { UseQueryReturn } from '@vue/apollo-composable';
import { noop } from 'es-toolkit';

export interface StoredPages {
  nodes?: Reference[];
  pageInfo?: { hasNextPage: boolean };
}

/** A page that was asked for with `after` extends the list. Any other starts it again. */
export function joinPages(
  existing: StoredPages | undefined,
  incoming: StoredPages,
  after: unknown,
): StoredPages {
  if (!after || !existing?.nodes || !incoming.nodes) return incoming;
  const arrived = new Set(incoming.nodes.map((node) => node.__ref));
  return {
    ...incoming,
    nodes: [...existing.nodes.filter((node) => !arrived.has(node.__ref)), ...incoming.nodes],
  };
}

/** Keeps a connection's pages as one list for each value of `keyArgs`. */
export const pagedField = (...keyArgs: string[]): FieldPolicy<StoredPages> => ({
  keyArgs,
  merge: (existing, incoming, { args }) => joinPages(existing, incoming, args?.after),
});

interface PageInfo {
  hasNextPage: boolean;
  endCursor: string | null;
}

/** Makes a function that loads the query's next page, if it has one and is not loading already. */
export function nextPageOf<Data, Variables extends OperationVariables>(
  query: UseQueryReturn<Data, Variables>,
  pageInfoOf: (data: Data) => PageInfo,
): () => Promise<void> {
  let isLoading = false;
  return async () => {
    const pageInfo = query.result.value && pageInfoOf(query.result.value);
    if (!pageInfo?.hasNextPage || isLoading) return;
    isLoading = true;
    try {
      await query.query.value?.fetchMore({ variables: { after: pageInfo.endCursor } });
    } catch {
      // The list stays as it is, and the next scroll or click tries again.
    } finally {
      isLoading = false;
    }
  };
}

/** Reads the first `count` rows again, for a query with a `$first`. Unlike a refetch, it keeps the place in a long list. */
export function refreshPages<Data, Variables extends OperationVariables>(
  query: UseQueryReturn<Data, Variables>,
  count: number,
): void {
  // A failure leaves the list as it is.
  query.query.value?.fetchMore({ variables: { first: Math.min(count, MAX_PAGE_SIZE) } }).catch(noop);
}
