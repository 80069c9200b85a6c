import { useEventListener } from '@vueuse/core';
import { clamp } from 'es-toolkit';
import { computed, nextTick, reactive, type Ref, ref } from 'vue';
import { t } from '@/shared/i18n.ts';
import { scrollSpeed, usePointerGesture } from '@/shared/usePointerGesture.ts';
import { moveStar } from './changes.ts';
import { nameOf, type Star } from './useStars.ts';

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

interface StarOrder {
  /** The star in hand. */
  carried: Star | undefined;
  /** As they would be if it were put down now. */
  preview: Star[];
  announcement: string;
}

/** Lets the `[data-star]` rows of a list be dragged, or carried by keyboard as cards are on the board. */
export function useStarOrder(list: Readonly<Ref<HTMLElement | null>>, stars: () => Star[]): StarOrder {
  const carriedId = ref<string>();
  const place = ref(0);
  const carried = computed(() => stars().find(({ id }) => id === carriedId.value));

  function lift(row: HTMLElement): boolean {
    carriedId.value = row.dataset.star;
    place.value = stars().findIndex(({ id }) => id === carriedId.value);
    return true;
  }
  function aim(index: number): void {
    place.value = clamp(index, 0, stars().length - 1);
  }
  function drop(): void {
    const displaced = stars()[place.value];
    if (carried.value && displaced && displaced !== carried.value) void moveStar(carried.value, displaced);
  }
  function cancel(): void {
    carriedId.value = undefined;
  }

  usePointerGesture(list, {
    handles: '[data-star]',
    lift,
    follow({ y }, elapsed) {
      const scroller = list.value?.closest('[data-scrolls]');
      if (!list.value || !scroller) return;
      const visible = scroller.getBoundingClientRect();
      scroller.scrollBy(0, scrollSpeed(y, visible.top, visible.bottom) * elapsed);
      const { top, height } = list.value.getBoundingClientRect();
      aim(Math.floor(((y - top) / height) * stars().length));
    },
    drop,
    cancel,
  });

  useEventListener(list, 'keydown', (event: KeyboardEvent) => {
    const { key, repeat } = event;
    const row = event.target as HTMLElement;
    if (key === 'Tab' || (!carried.value && key !== ' ')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!carried.value) {
      if (!repeat) lift(row);
      return;
    }
    aim(place.value + (STEPS[key] ?? 0));
    void nextTick(() => row.scrollIntoView({ block: 'nearest' }));
    if (repeat || ![' ', 'Enter', 'Escape'].includes(key)) return;
    if (key !== 'Escape') drop();
    cancel();
  });
  // A press on another row takes the focus away before that row is lifted.
  useEventListener(list, 'focusout', ({ target }: FocusEvent) => {
    if ((target as HTMLElement).dataset.star === carriedId.value) cancel();
  });

  return reactive({
    carried,
    preview: computed(() =>
      carried.value
        ? stars()
            .filter((star) => star !== carried.value)
            .toSpliced(place.value, 0, carried.value)
        : stars(),
    ),
    announcement: computed(() =>
      carried.value ? t('stars.carrying', { name: nameOf(carried.value), place: place.value + 1 }) : '',
    ),
  });
}
