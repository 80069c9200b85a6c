import { useEventListener, useRafFn } from '@vueuse/core';
import { clamp } from 'es-toolkit';
import { type Ref, type ShallowRef, shallowRef } from 'vue';
import type { Drag } from './drag.ts';

// Pointer events, not the browser's drag and drop: that works badly by touch, and loses a card that scrolls out of the page.

const MOUSE_SLACK_PX = 4;
const TOUCH_SLACK_PX = 10;
const LONG_PRESS_MS = 250;
const SCROLL_EDGE_PX = 56;
const SCROLL_PX_PER_MS = 0.8;

interface Press {
  id: string | undefined;
  x: number;
  y: number;
  box: DOMRect;
  isTouch: boolean;
  timer?: number;
}

/** A mouse drags at once. A finger must rest first, or it scrolls. Returns where to draw the card in hand. */
export function usePointerDrag(
  drag: Drag,
  board: Readonly<Ref<HTMLElement | null>>,
): ShallowRef<Record<string, string> | undefined> {
  const ghost = shallowRef<Record<string, string>>();
  let press: Press | undefined;
  let pointer = { x: 0, y: 0 };
  let endedAt = -Infinity;

  const frames = useRafFn(({ delta }) => follow(Math.min(delta, 50)), { immediate: false });

  function lift(): void {
    if (!drag.lift(press?.id)) return;
    frames.resume();
    follow(0);
  }

  function follow(elapsed: number): void {
    if (!press || !board.value) return;
    const { box, x, y } = press;
    ghost.value = {
      left: `${box.left + pointer.x - x}px`,
      top: `${box.top + pointer.y - y}px`,
      width: `${box.width}px`,
    };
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
      ({ dataset }) => dataset.card !== press?.id,
    );
    const above = others.findLast((card) => middleOf(card) < pointer.y);
    drag.aim(
      lane,
      lane.cards().find(({ id }) => id === above?.dataset.card),
    );
  }

  function end(): void {
    if (ghost.value) {
      endedAt = performance.now();
      drag.cancel();
    }
    clearTimeout(press?.timer);
    frames.pause();
    press = ghost.value = undefined;
  }

  function holdStill(event: Event): void {
    if (ghost.value && event.cancelable) event.preventDefault();
  }

  useEventListener(board, 'pointerdown', (event: PointerEvent) => {
    const card = (event.target as Element).closest<HTMLElement>('[data-card]');
    if (!card || event.button !== 0 || !event.isPrimary) return;
    pointer = { x: event.clientX, y: event.clientY };
    const isTouch = event.pointerType !== 'mouse';
    press = { ...pointer, id: card.dataset.card, box: card.getBoundingClientRect(), isTouch };
    if (!isTouch) return;
    press.timer = window.setTimeout(lift, LONG_PRESS_MS);
    // Touches keep going to the card after it has left the page, where the board no longer hears them.
    card.addEventListener('touchmove', holdStill, { passive: false });
  });

  useEventListener('pointermove', ({ clientX: x, clientY: y }) => {
    pointer = { x, y };
    if (!press || ghost.value) return;
    const distance = Math.hypot(x - press.x, y - press.y);
    if (press.isTouch && distance > TOUCH_SLACK_PX) end();
    else if (!press.isTouch && distance > MOUSE_SLACK_PX) lift();
  });

  useEventListener('pointerup', () => {
    if (ghost.value) {
      follow(0);
      drag.drop();
    }
    end();
  });
  useEventListener(['pointercancel', 'blur'], end);
  useEventListener('keydown', ({ key }) => {
    if (key === 'Escape') end();
  });
  useEventListener(board, ['touchmove', 'contextmenu'], holdStill, { passive: false });

  // Letting go is not a click on the card.
  useEventListener(
    board,
    'click',
    (event: MouseEvent) => {
      if (event.timeStamp - endedAt > 50) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );

  return ghost;
}

function middleOf(element: Element): number {
  const { top, height } = element.getBoundingClientRect();
  return top + height / 2;
}

/** Faster the nearer the pointer is to either edge, and nothing in between. */
function scrollSpeed(at: number, start: number, end: number): number {
  const depth = (distance: number): number => clamp(1 - distance / SCROLL_EDGE_PX, 0, 1);
  return (depth(end - at) - depth(at - start)) * SCROLL_PX_PER_MS;
}
