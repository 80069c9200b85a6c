import { createSharedComposable } from '@vueuse/core';
import { computed, type ComputedRef, type Ref } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type ContactFragment,
  MeDocument,
  type MeQuery,
  PeopleDocument,
  type PeopleQuery,
} from '@/shared/generated/graphql.ts';

/** Shared, as several parts of the first view would each ask before any has its answer. */
const useMeQuery = createSharedComposable(() => useQuery(MeDocument, {}, { fetchPolicy: 'cache-first' }));

export function useMe(): ComputedRef<MeQuery['me'] | undefined> {
  const { result } = useMeQuery();
  return computed(() => result.value?.me);
}

/** The account whose public password works. The server tells only that account, and administrators. */
export function useDemoAccount(): ComputedRef<ContactFragment | undefined> {
  const { result } = useMeQuery();
  return computed(() => {
    const user = result.value?.demoAccount?.user;
    return user?.deactivatedAt ? undefined : user;
  });
}

export function usePeople(search: Ref<string>): ComputedRef<PeopleQuery['users']['nodes']> {
  const { result } = useQuery(PeopleDocument, () => ({ search: search.value }), {
    debounce: 100,
    keepPreviousResult: true,
  });
  return computed(() => result.value?.users.nodes ?? []);
}
