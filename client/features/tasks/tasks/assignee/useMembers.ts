import { uniqBy } from 'es-toolkit';
import { computed, reactive } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { AssigneesDocument, type ContactFragment } from '@/shared/generated/graphql.ts';

interface Members {
  /** Those who are in every one of the projects. Undefined until that is known. */
  current: ContactFragment[] | undefined;
  /** Those who were removed from any of them, or deactivated. The server refuses them as assignees. */
  former: ContactFragment[];
}

export function useMembers(projectIds: string[], enabled = (): boolean => true): Members {
  const options = reactive({ enabled: computed(enabled) });
  const results = projectIds.map((id) => useQuery(AssigneesDocument, { id }, options).result);
  const lists = computed(() => results.flatMap(({ value }) => (value ? [value.project.members] : [])));

  const former = computed(() =>
    uniqBy(
      lists.value.flat().flatMap(({ role, user }) => (role === 'REMOVED' || user.deactivatedAt ? user : [])),
      ({ id }) => id,
    ),
  );
  const current = computed(() => {
    if (lists.value.length < projectIds.length) return undefined;
    const [first = [], ...others] = lists.value.map((members) => members.map(({ user }) => user));
    const isIn = (people: ContactFragment[], id: string): boolean => people.some((each) => each.id === id);
    return first.filter(({ id }) => !isIn(former.value, id) && others.every((people) => isIn(people, id)));
  });
  return reactive({ current, former });
}
