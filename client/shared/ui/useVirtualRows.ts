// Not @tanstack/vue-virtual, which the timeline loads when it opens: its 9 kB would take the first view past 160 kB.
import { useEventListener } from '@vueuse/core';
import { clamp, compact } from 'es-toolkit';
import {
  computed,
  type ComputedRef,
  type Directive,
  nextTick,
  onMounted,
  onScopeDispose,
  type Ref,
  shallowRef,
  triggerRef,
} from 'vue';

const OVERSCAN = 8;
/** A list that is further out of view than this has no rows in the page. */
const FAR_PX = 600;

const topOf = (box?: Element | null): number => box?.getBoundingClientRect().top ?? 0;

interface VirtualRows<Item> {
  /** Those in view and a few around them, each with its distance from the top. */
  rows: ComputedRef<{ item: Item; index: number; start: number }[]>;
  height: ComputedRef<number>;
  /** Scrolls no further than it takes to show the row. */
  reveal: (index: number) => void;
  /** For each row's element, which must have its `data-index`. */
  vMeasured: Directive<HTMLElement>;
}

/** Lays out rows of any height in one column. Its scroller may hold other lists too, all within one child. */
export function useVirtualRows<Item extends { id: string }>(
  items: () => readonly Item[],
  estimate: () => number,
  list: Readonly<Ref<HTMLElement | null>>,
): VirtualRows<Item> {
  const scroller = shallowRef<Element | null>();
  const heights = shallowRef(new Map<string, number>());
  const heightOf = ({ id }: Item): number => heights.value.get(id) ?? estimate();
  /** The part of the list that the scroller shows. */
  const view = shallowRef<{ top: number; bottom: number }>();

  /** Where each row starts, and then where the last one ends. */
  const edges = computed(() => {
    let edge = 0;
    return [0, ...items().map((item) => (edge += heightOf(item)))];
  });
  const edgeAt = (index: number): number => edges.value[Math.min(index, items().length)] ?? 0;
  const indexAt = (offset: number): number => edges.value.findLastIndex((edge) => edge <= offset);

  const rows = computed(() => {
    if (!view.value || view.value.bottom < -FAR_PX || view.value.top > edgeAt(Infinity) + FAR_PX) return [];
    const first = Math.max(0, indexAt(view.value.top) - OVERSCAN);
    return items()
      .slice(first, indexAt(view.value.bottom) + OVERSCAN + 1)
      .map((item, place) => ({ item, index: first + place, start: edgeAt(first + place) }));
  });

  function readView(): void {
    const top = topOf(scroller.value) - topOf(list.value);
    view.value = { top, bottom: top + (scroller.value?.clientHeight ?? 0) };
  }

  function measure(entries: ResizeObserverEntry[]): void {
    const anchor = indexAt(topOf(scroller.value) - topOf(list.value));
    const before = edgeAt(anchor);
    for (const { target, contentRect } of entries) {
      const item = items()[Number((target as HTMLElement).dataset.index)];
      // A list that is hidden has rows of no height.
      if (!item || contentRect.height === 0 || contentRect.height === heightOf(item)) continue;
      heights.value.set(item.id, contentRect.height);
      triggerRef(heights);
    }
    // What is in view stays put when a row above it turns out taller or shorter.
    const shift = edgeAt(anchor) - before;
    if (shift !== 0) void nextTick(() => scroller.value?.scrollBy(0, shift));
    readView();
  }

  const observer = new ResizeObserver(measure);
  onMounted(() => {
    scroller.value = list.value?.closest('[data-scroller]');
    readView();
    // Its content changes size when a list above this one does.
    for (const box of compact([scroller.value, scroller.value?.firstElementChild])) observer.observe(box);
  });
  onScopeDispose(() => observer.disconnect());
  useEventListener(scroller, 'scroll', readView, { passive: true });

  function reveal(index: number): void {
    readView();
    const { top = 0, bottom = 0 } = view.value ?? {};
    scroller.value?.scrollBy(0, clamp(0, edgeAt(index + 1) - bottom, edgeAt(index) - top));
  }

  return {
    rows,
    height: computed(() => edgeAt(items().length)),
    reveal,
    vMeasured: { mounted: (row) => observer.observe(row), unmounted: (row) => observer.unobserve(row) },
  };
}
