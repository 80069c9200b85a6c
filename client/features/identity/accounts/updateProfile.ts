import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import { MeDocument, type ProfileFragment, UpdateProfileDocument } from '@/shared/generated/graphql.ts';

export type ProfileFields = Partial<
  Pick<ProfileFragment, 'name' | 'language' | 'timeZone' | 'timeZoneFollowsDevice'>
>;

export const updateProfile = (input: ProfileFields): Promise<unknown> =>
  change(
    UpdateProfileDocument,
    { input },
    {
      optimistic: () =>
        cache.updateQuery({ query: MeDocument }, (data) => data && { ...data, me: { ...data.me, ...input } }),
    },
  );
