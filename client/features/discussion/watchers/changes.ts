import { cache } from '@/shared/api/cache.ts';
import { UnwatchTaskDocument, WatchTaskDocument } from '@/shared/generated/graphql.ts';
import type { KindParts } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';

const setting = (watching: boolean): KindParts<null, unknown, { id: string }> => ({
  variables: ({ taskIds: [id = ''] }) => ({ id }),
  show: ({ taskIds: [id] }) => void cache.modify({ id: `Task:${id}`, fields: { watching: () => watching } }),
  needsSubject: false,
});

export const watch = changeKind({ name: 'task.watch', operation: WatchTaskDocument, ...setting(true) });
export const unwatch = changeKind({
  name: 'task.unwatch',
  operation: UnwatchTaskDocument,
  ...setting(false),
});

export const kinds = [watch, unwatch];
