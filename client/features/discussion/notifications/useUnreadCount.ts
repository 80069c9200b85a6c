import { computed, type ComputedRef } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { UnreadCountDocument } from '@/shared/generated/graphql.ts';

/** `LiveInbox` keeps it up to date. */
export function useUnreadCount(): ComputedRef<number> {
  const { result } = useQuery(UnreadCountDocument, {}, { fetchPolicy: 'cache-first' });
  return computed(() => result.value?.notifications.totalCount ?? 0);
}
