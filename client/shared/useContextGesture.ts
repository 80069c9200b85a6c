import { useEventListener } from '@vueuse/core';
import { type Point, TEXT_FIELDS, TOUCH_SLACK_PX } from './usePointerGesture.ts';

const HOLD_MS = 400;

/**
 * Calls `open` for a right click, the menu key, and a finger that rests and lets go. A finger that moves on is dragging.
 * Text fields, and a click with Shift, keep the browser's own.
 */
export function useContextGesture(
  hasMenu: (target: Element) => boolean,
  open: (target: Element, at: Point) => void,
): void {
  const isOurs = (target: Element): boolean => !target.matches(TEXT_FIELDS) && hasMenu(target);
  let touch: (Point & { target: Element; since: number }) | undefined;

  useEventListener('contextmenu', (event) => {
    const target = event.target as Element;
    if (!isOurs(target) || (event.shiftKey && event.button === 2)) return;
    event.preventDefault();
    // Android asks while the finger is still down.
    if (!touch) open(target, { x: event.clientX, y: event.clientY });
  });
  useEventListener('pointerdown', ({ pointerType, target, clientX: x, clientY: y, timeStamp: since }) => {
    touch = pointerType === 'touch' ? { target: target as Element, x, y, since } : undefined;
  });
  useEventListener('pointermove', ({ clientX, clientY }) => {
    if (touch && Math.hypot(clientX - touch.x, clientY - touch.y) > TOUCH_SLACK_PX) touch = undefined;
  });
  useEventListener('pointercancel', () => (touch = undefined));
  useEventListener('touchend', (event) => {
    if (touch && event.timeStamp - touch.since >= HOLD_MS && isOurs(touch.target)) {
      // Or the browser would follow with a click.
      event.preventDefault();
      open(touch.target, touch);
    }
    touch = undefined;
  });
}
