// eslint-disable-next-line no-restricted-imports
import { useQuery as useApolloQuery } from '@vue/apollo-composable';
import { watch } from 'vue';
import { cache } from './cache.ts';
import { isOffline } from './connection.ts';
import { refreshLater } from './staleness.ts';

/**
 * apollo-composable's `useQuery`, with a `result` that always follows the cache. Apollo's own stands still while a
 * request is on its way, which without a connection is for good.
 */
export const useQuery = ((...args: Parameters<typeof useApolloQuery>) => {
  const query = useApolloQuery(...args);
  // The cache's data stays on show through an outage of the database, with no error to offer another try.
  query.onError(refreshLater);
  watch(
    query.query,
    (running, _, onStop) => {
      if (!running?.options.initialFetchPolicy?.startsWith('cache')) return;
      let isComplete: boolean | undefined;
      const stop = cache.watch({
        query: running.query,
        variables: running.variables,
        optimistic: true,
        immediate: true,
        callback({ complete, result }) {
          isComplete = complete;
          if (complete) query.result.value = result;
          // It was only a waiting change, now withdrawn, unless the overlay is being drawn again.
          else if (isOffline.value) queueMicrotask(() => isComplete || (query.result.value = undefined));
        },
      });
      onStop(stop);
    },
    { immediate: true, flush: 'sync' },
  );
  return query;
}) as typeof useApolloQuery;
