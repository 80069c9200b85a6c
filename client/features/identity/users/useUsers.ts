import { computed, type ComputedRef, type Ref } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type ContactFragment,
  MeDocument,
  type MeQuery,
  PeopleDocument,
  type PeopleQuery,
} from '@/shared/generated/graphql.ts';

export function useMe(): ComputedRef<MeQuery['me'] | undefined> {
  const { result } = useQuery(MeDocument, {}, { fetchPolicy: 'cache-first' });
  return computed(() => result.value?.me);
}

/** The account whose public password works. The server tells only that account, and administrators. */
export function useDemoAccount(): ComputedRef<ContactFragment | undefined> {
  const { result } = useQuery(MeDocument, {}, { fetchPolicy: 'cache-first' });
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
