import type { Ref } from 'vue';
import {
  type Ghost,
  type Point,
  SCROLL_EDGE_PX,
  scrollSpeed,
  usePointerGesture,
} from '@/shared/usePointerGesture.ts';
import type { Drag } from './drag.ts';

/** Aims the card in hand at the lane and the gap under the pointer. */
export function usePointerDrag(drag: Drag, board: Readonly<Ref<HTMLElement | null>>): Ghost {
  function follow(pointer: Point, elapsed: number): void {
    if (!board.value) return;
    const { left, right } = board.value.getBoundingClientRect();
    board.value.scrollLeft += scrollSpeed(pointer.x, left, right) * elapsed;

    const columns = [...board.value.querySelectorAll<HTMLElement>('[data-column]')];
    const column = columns.find((each) => pointer.x <= each.getBoundingClientRect().right) ?? columns.at(-1);
    const lane = drag.lanes.get(column?.dataset.column ?? '');
    if (!column || !lane) return;

    const { top, bottom } = column.getBoundingClientRect();
    column
      .querySelector('ul')
      ?.parentElement?.scrollBy(0, scrollSpeed(pointer.y, top + SCROLL_EDGE_PX / 2, bottom) * elapsed);
    const others = [...column.querySelectorAll<HTMLElement>('[data-card]')].filter(
      ({ dataset }) => dataset.card !== drag.carried.value?.card.id,
    );
    const above = others.findLast((card) => middleOf(card) < pointer.y);
    drag.aim(
      lane,
      lane.cards().find(({ id }) => id === above?.dataset.card),
    );
  }

  return usePointerGesture(board, {
    handles: '[data-card]',
    lift: ({ dataset }) => drag.lift(dataset.card),
    follow,
    drop: () => drag.drop(),
    cancel: () => drag.cancel(),
  });
}

function middleOf(element: Element): number {
  const { top, height } = element.getBoundingClientRect();
  return top + height / 2;
}
