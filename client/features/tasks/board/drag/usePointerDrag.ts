import { clamp, minBy } from 'es-toolkit';
import type { Ref } from 'vue';
import {
  type Ghost,
  type Point,
  SCROLL_EDGE_PX,
  scrollSpeed,
  usePointerGesture,
} from '@/shared/usePointerGesture.ts';
import type { Drag } from './drag.ts';

/** Aims the card in hand at the cell and the gap under the pointer. */
export function usePointerDrag(drag: Drag, board: Readonly<Ref<HTMLElement | null>>): Ghost {
  function follow(pointer: Point, elapsed: number): void {
    if (!board.value) return;
    const { left, right, top, bottom } = board.value.getBoundingClientRect();
    const nearest = minBy(drag.layout(), ({ element }) => distance(element, pointer));
    if (!nearest) return;
    const { cell, element } = nearest;

    board.value.scrollLeft += scrollSpeed(pointer.x, left, right) * elapsed;
    // Swimlanes scroll with the board, and a whole column by itself.
    const scroller = element.querySelector('[data-scroller]') ?? board.value;
    scroller.scrollBy(0, scrollSpeed(pointer.y, top + SCROLL_EDGE_PX / 2, bottom) * elapsed);

    const others = [...element.querySelectorAll<HTMLElement>('[data-card]')].filter(
      ({ dataset }) => dataset.card !== drag.carried.value?.card.id,
    );
    const above = others.findLast((card) => middleOf(card) < pointer.y);
    drag.aim(
      cell,
      cell.cards().find(({ id }) => id === above?.dataset.card),
    );
  }

  return usePointerGesture(board, {
    handles: '[data-card]',
    lift: (card) => drag.lift(card),
    follow,
    drop: () => drag.drop(),
    cancel: () => drag.cancel(),
  });
}

function distance(element: Element, { x, y }: Point): number {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
}

function middleOf(element: Element): number {
  const { top, height } = element.getBoundingClientRect();
  return top + height / 2;
}
