// A shortcut means the row under the pointer or the one with the focus, whichever moved last.

let last: { x: number; y: number; focus: Element | null } | undefined;

export const isDialogOpen = (): boolean => document.querySelector('dialog[open], [role=dialog]') !== null;

addEventListener('pointermove', ({ clientX: x, clientY: y, pointerType }) => {
  if (pointerType === 'mouse' && !isDialogOpen()) last = { x, y, focus: document.activeElement };
});
addEventListener('keydown', () => {
  if (!isDialogOpen() && last?.focus !== document.activeElement) last = undefined;
});

/** Null if the focus has moved since the mouse did. A dialog that has come and gone does not count. */
export const underPointer = (): Element | null =>
  last?.focus === document.activeElement ? document.elementFromPoint(last.x, last.y) : null;
