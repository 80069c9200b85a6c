import type { FieldPolicy } from '@apollo/client/core';
import { joinPages, type StoredPages } from '@/shared/api/paging.ts';

/** History only grows at its start, so a fresh first page goes in front of the older pages that it reaches. */
export const historyField: FieldPolicy<StoredPages> = {
  keyArgs: false,
  merge(existing, incoming, { args }) {
    const overlap = existing?.nodes?.findIndex((node) => node.__ref === incoming.nodes?.at(-1)?.__ref) ?? -1;
    if (args?.after || overlap === -1) return joinPages(existing, incoming, args?.after);
    return {
      ...existing,
      nodes: [...(incoming.nodes ?? []), ...(existing?.nodes?.slice(overlap + 1) ?? [])],
    };
  },
};
