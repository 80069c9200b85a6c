// Not @tanstack/vue-virtual, which the timeline loads when it opens: its 9 kB would take the first view past 160 kB.
import { useEventListener } from '@vueuse/core';
import { clamp } from 'es-toolkit';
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

interface VirtualRows<Item> {
  /** Those in view and a few around them, each with its distance from the top. */
  rows: ComputedRef<{ item: Item; index: number; start: number }[]>;
  height: ComputedRef<number>;
  /** Scrolls no further than it takes to show the row. */
  reveal: (index: number) => void;
  /** For each row's element, which must have its `data-index`. */
  vMeasured: Directive<HTMLElement>;
}

/** Lays out rows of any height in one column. */
export function useVirtualRows<Item extends { id: string }>(
  items: () => readonly Item[],
  estimate: () => number,
  scroller: Readonly<Ref<HTMLElement | null>>,
): VirtualRows<Item> {
  const heights = shallowRef(new Map<string, number>());
  const heightOf = ({ id }: Item): number => heights.value.get(id) ?? estimate();
  const view = shallowRef<{ top: number; bottom: number }>();

  /** Where each row starts, and then where the last one ends. */
  const edges = computed(() => {
    let edge = 0;
    return [0, ...items().map((item) => (edge += heightOf(item)))];
  });
  const edgeAt = (index: number): number => edges.value[Math.min(index, items().length)] ?? 0;
  const indexAt = (offset: number): number => edges.value.findLastIndex((edge) => edge <= offset);

  const rows = computed(() => {
    if (!view.value) return [];
    const first = Math.max(0, indexAt(view.value.top) - OVERSCAN);
    return items()
      .slice(first, indexAt(view.value.bottom) + OVERSCAN + 1)
      .map((item, place) => ({ item, index: first + place, start: edgeAt(first + place) }));
  });

  function readView(): void {
    const { scrollTop = 0, clientHeight = 0 } = scroller.value ?? {};
    view.value = { top: scrollTop, bottom: scrollTop + clientHeight };
  }

  function measure(entries: ResizeObserverEntry[]): void {
    const top = scroller.value?.scrollTop ?? 0;
    const anchor = indexAt(top);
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
    if (shift !== 0) void nextTick(() => scroller.value?.scrollTo({ top: top + shift }));
    readView();
  }

  const observer = new ResizeObserver(measure);
  onMounted(() => {
    readView();
    if (scroller.value) observer.observe(scroller.value);
  });
  onScopeDispose(() => observer.disconnect());
  useEventListener(scroller, 'scroll', readView, { passive: true });

  function reveal(index: number): void {
    if (!scroller.value) return;
    const { scrollTop, clientHeight } = scroller.value;
    scroller.value.scrollTop = clamp(scrollTop, edgeAt(index + 1) - clientHeight, edgeAt(index));
  }

  return {
    rows,
    height: computed(() => edgeAt(items().length)),
    reveal,
    vMeasured: { mounted: (row) => observer.observe(row), unmounted: (row) => observer.unobserve(row) },
  };
}
