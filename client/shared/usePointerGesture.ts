import { useEventListener, useRafFn } from '@vueuse/core';
import { clamp } from 'es-toolkit';
import { type Ref, type ShallowRef, shallowRef } from 'vue';

// Pointer events, not the browser's drag and drop: that works badly by touch, and loses what scrolls out of the page.

const MOUSE_SLACK_PX = 4;
export const TOUCH_SLACK_PX = 10;
const LONG_PRESS_MS = 250;
const SCROLL_PX_PER_MS = 0.8;
export const SCROLL_EDGE_PX = 56;
/** A press in one of these is about its text. */
export const TEXT_FIELDS = 'input:not([type=checkbox]), textarea';

export interface Point {
  x: number;
  y: number;
}

export interface Gesture {
  /** Selects what can be taken hold of. */
  handles: string;
  /** Returns whether it may be moved. */
  lift: (handle: HTMLElement, from: Point) => boolean;
  /** Runs in each frame, with the milliseconds since the last. */
  follow: (pointer: Point, elapsed: number) => void;
  drop: () => unknown;
  /** Ends every drag, also after `drop`. */
  cancel: () => void;
}

interface Press extends Point {
  handle: HTMLElement;
  box: DOMRect;
  isTouch: boolean;
  /** A finger that only rests drags nothing: it taps, or asks for a menu. */
  hasMoved?: boolean;
  timer?: number;
}

/** A style that puts a copy of what is in hand under the pointer. */
export type Ghost = ShallowRef<Record<string, string> | undefined>;

/** A mouse drags at once. A finger must rest first, or it scrolls. */
export function usePointerGesture(surface: Readonly<Ref<HTMLElement | null>>, gesture: Gesture): Ghost {
  const ghost: Ghost = shallowRef();
  let press: Press | undefined;
  let pointer = { x: 0, y: 0 };
  let endedAt = -Infinity;
  const frames = useRafFn(({ delta }) => follow(Math.min(delta, 50)), { immediate: false });

  function lift(): void {
    if (!press || !gesture.lift(press.handle, press)) return;
    frames.resume();
    follow(0);
  }

  function follow(elapsed: number): void {
    if (!press) return;
    const { box, x, y } = press;
    ghost.value = {
      left: `${box.left + pointer.x - x}px`,
      top: `${box.top + pointer.y - y}px`,
      width: `${box.width}px`,
    };
    if (press.hasMoved) gesture.follow(pointer, elapsed);
  }

  function end(): void {
    if (ghost.value) {
      if (press?.hasMoved) endedAt = performance.now();
      gesture.cancel();
    }
    clearTimeout(press?.timer);
    frames.pause();
    press = ghost.value = undefined;
  }

  function holdStill(event: Event): void {
    if (ghost.value && event.cancelable) event.preventDefault();
  }

  useEventListener(surface, 'pointerdown', (event: PointerEvent) => {
    const handle = (event.target as Element).closest<HTMLElement>(gesture.handles);
    if (!handle || event.button !== 0 || !event.isPrimary || (event.target as Element).matches(TEXT_FIELDS))
      return;
    pointer = { x: event.clientX, y: event.clientY };
    const isTouch = event.pointerType !== 'mouse';
    press = { ...pointer, handle, box: handle.getBoundingClientRect(), isTouch };
    if (!isTouch) return;
    press.timer = window.setTimeout(lift, LONG_PRESS_MS);
    // Touches keep going to the handle after it has left the page, where the surface no longer hears them.
    handle.addEventListener('touchmove', holdStill, { passive: false });
  });
  useEventListener('pointermove', ({ clientX: x, clientY: y }) => {
    pointer = { x, y };
    if (!press) return;
    press.hasMoved ||=
      Math.hypot(x - press.x, y - press.y) > (press.isTouch ? TOUCH_SLACK_PX : MOUSE_SLACK_PX);
    if (ghost.value || !press.hasMoved) return;
    if (press.isTouch) end();
    else lift();
  });
  useEventListener('pointerup', () => {
    if (ghost.value && press?.hasMoved) {
      follow(0);
      gesture.drop();
    }
    end();
  });
  useEventListener(['pointercancel', 'blur'], end);
  useEventListener('keydown', ({ key }) => {
    if (key === 'Escape') end();
  });
  useEventListener(surface, ['touchmove', 'contextmenu'], holdStill, { passive: false });
  // Letting go is not a click.
  useEventListener(
    surface,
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

/** In pixels a millisecond: faster the nearer the pointer is to either edge, and nothing in between. */
export function scrollSpeed(at: number, start: number, end: number): number {
  const depth = (distance: number): number => clamp(1 - distance / SCROLL_EDGE_PX, 0, 1);
  return (depth(end - at) - depth(at - start)) * SCROLL_PX_PER_MS;
}
