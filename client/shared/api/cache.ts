// The cache holds what the server has said. Changes that it has yet to answer are drawn over that, as one optimistic layer.
import { type Cache, type FieldPolicy, InMemoryCache, type Reference } from '@apollo/client/core';
import { shallowRef } from 'vue';

const LAYER = 'unanswered';

const overlays = new Map<string, (() => void)[]>();
let isDrawing = false;
let isDue = false;

/** Rises after each change to what the cache shows. */
export const cacheVersion = shallowRef(0);

/** A layer is a copy of the objects that it touches, and would hide what arrives beneath it. So it is drawn again. */
class LayeredCache extends InMemoryCache {
  override write(options: Cache.WriteOptions): Reference | undefined {
    redrawSoon();
    return super.write(options);
  }

  override modify<Entity extends object>(options: Cache.ModifyOptions<Entity>): boolean {
    redrawSoon();
    return super.modify(options);
  }

  override evict(options: Cache.EvictOptions): boolean {
    redrawSoon();
    return super.evict(options);
  }
}

export const cache = new LayeredCache();

/** For a query's field that gets one thing by its `id`: the cache may have that from another query. */
export const byId = (__typename: string): FieldPolicy => ({
  read: (_, { args, toReference }) => toReference({ __typename, id: args?.id as string }),
});

/** Replaces the edits that are drawn under this name. Each may run many times, always on the server's latest state. */
export function setOverlay(name: string, edits: (() => void)[]): void {
  if (edits.length > 0) overlays.set(name, edits);
  else overlays.delete(name);
  redraw();
}

function redrawSoon(): void {
  if (isDrawing || isDue) return;
  isDue = true;
  queueMicrotask(() => isDue && redraw());
}

function redraw(): void {
  isDue = false;
  cache.removeOptimistic(LAYER);
  if (overlays.size > 0) cache.recordOptimisticTransaction(draw, LAYER);
  cacheVersion.value++;
}

function draw(): void {
  isDrawing = true;
  for (const edit of [...overlays.values()].flat()) {
    try {
      edit();
    } catch (error) {
      // One that another version of the app wrote must not hide the rest.
      console.error(error);
    }
  }
  isDrawing = false;
}
