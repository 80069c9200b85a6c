import type { OperationVariables, TypedDocumentNode } from '@apollo/client/core';
import type { UseQueryReturn } from '@vue/apollo-composable';
import { useIntervalFn } from '@vueuse/core';
import { watch } from 'vue';
import { refreshLater, staleCounts } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { today } from '@/shared/dates.ts';

const REFRESH_INTERVAL_MS = 1500;

/**
 * A query that follows the project's changes and the date. In a large project it is slow, so it holds up no edit,
 * and is asked again only once it has been answered. Out of turn, it must then stay out of the cache.
 */
export function useFigures<Data, Variables extends OperationVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: () => Variables,
): UseQueryReturn<Data, Variables> {
  const query = useQuery(document, variables, {
    fetchPolicy: 'no-cache',
    nextFetchPolicy: 'no-cache',
    context: { isOutOfTurn: true },
    keepPreviousResult: true,
  });

  let isStale = false;
  staleCounts.on(() => (isStale = true));
  watch(today, () => (isStale = true));
  useIntervalFn(() => {
    if (!isStale || query.loading.value) return;
    isStale = false;
    query.refetch()?.catch(refreshLater);
  }, REFRESH_INTERVAL_MS);
  return query;
}
