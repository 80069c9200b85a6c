/** True for the keys that choose or cancel an input method's text. Safari marks them only by the old key code. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || (event as { keyCode: number }).keyCode === 229;

/** Makes a key handler that takes the key for itself, unless an input method is using it. */
export function unlessComposing(run: () => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (isComposing(event)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  };
}
