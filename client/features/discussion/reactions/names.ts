import type { ReactionsFragment } from '@/shared/generated/graphql.ts';
import { formatLocale } from '@/shared/region.ts';
import { isolate } from '@/shared/text.ts';

/** Who reacted, as in "Ana, Ben and Cy". */
export const namesIn = ({ users, otherNames }: ReactionsFragment['reactions'][number]): string =>
  new Intl.ListFormat(formatLocale()).format([...users.map(({ name }) => name), ...otherNames].map(isolate));
