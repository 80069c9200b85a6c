import { cache } from '@/shared/api/cache.ts';
import { TaskParentFragmentDoc } from '@/shared/generated/graphql.ts';

/** The id, that of the task's parent, and so on up, as far as the cache shows them. */
export function withAncestors(id: string): string[] {
  const ids = new Set([id]);
  // The loop goes on into what it adds. A set ends a circle, which a change that waits may draw.
  for (const each of ids) {
    const parent = cache.readFragment({ id: `Task:${each}`, fragment: TaskParentFragmentDoc }, true)?.parent;
    if (parent) ids.add(parent.id);
  }
  return [...ids];
}
