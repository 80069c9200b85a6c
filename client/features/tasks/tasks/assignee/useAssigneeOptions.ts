import { computed, h } from 'vue';
import { useMe, UserAvatar } from '@/features/identity/users/index.ts';
import { refetchWhenStale } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { CollaboratorsDocument, type PersonFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import type { Option } from '@/shared/ui/option.ts';
import { assigneeIn } from '../fields/params.ts';
import { useMembers } from './useMembers.ts';

export function assigneeOptionOf(person: PersonFragment | null): Option {
  const icon: Option['icon'] = () => h(UserAvatar, { person });
  if (!person) return { value: 'none', label: t('users.nobody'), icon };
  return person.id === useSession().userId
    ? { value: 'me', label: t('filters.me'), icon }
    : { value: person.id, label: person.name, icon };
}

/** The people to filter by. `chosen` is the value in the URL. */
export function useAssigneeOptions(projectId: string | undefined, chosen: () => string): () => Option[] {
  const me = useMe();
  const people = useQuery(CollaboratorsDocument, { id: projectId ?? '' }, { enabled: Boolean(projectId) });
  refetchWhenStale(people);

  const current = computed(() =>
    [null, ...(people.result.value?.project.collaborators ?? (me.value ? [me.value] : []))].map(
      assigneeOptionOf,
    ),
  );

  // A view may name someone who has left. Their tasks are still theirs, so the filter holds, and must show.
  const isUnlisted = (): boolean =>
    Boolean(people.result.value && assigneeIn(chosen()).assigneeId) &&
    !current.value.some(({ value }) => value === chosen());
  const members = useMembers(projectId ? [projectId] : [], isUnlisted);
  return () => {
    if (!isUnlisted()) return current.value;
    const id = chosen();
    const person =
      members.former.find((each) => each.id === id) ??
      ({ __typename: 'User', id, name: t('filters.formerMember'), pictureUrl: null } as const);
    return [...current.value, { ...assigneeOptionOf(person), value: id }];
  };
}
