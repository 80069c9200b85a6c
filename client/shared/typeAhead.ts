import { delay } from 'es-toolkit';

const TYPED = /^(.|Enter|Backspace|Escape|Tab|Arrow\w+)$/u;
/** With Ctrl or Cmd, any other key is the browser's. */
const OWN_SHORTCUTS = ['Enter', 'b', 'i', 'k'];
const TAB_STOPS = 'input, textarea, [role=textbox], button:enabled';

const steps: (() => unknown)[] = [];
let isHolding = false;

/** Keeps what is typed or pasted from the page, and hands it to whatever has the focus after `arrival`, starting with `first`. */
export async function holdKeysUntil(arrival: Promise<unknown>, first?: KeyboardEvent): Promise<void> {
  // Ahead of the keys held so far: a dialog may turn out to need more code.
  steps.unshift(() => arrival);
  if (first) steps.splice(1, 0, () => press(first));
  if (isHolding) return;

  isHolding = true;
  const listening = new AbortController();
  addEventListener('keydown', holdKey, { capture: true, signal: listening.signal });
  addEventListener('paste', holdPaste, { capture: true, signal: listening.signal });
  try {
    while (steps.length > 0) {
      await steps.shift()?.();
      // The page answers each step before the next.
      await delay(0);
    }
  } finally {
    // Keys for code that never came must not run as shortcuts.
    steps.length = 0;
    listening.abort();
    isHolding = false;
  }
}

const isShortcut = ({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean => (ctrlKey || metaKey) && !altKey;

function holdKey(event: KeyboardEvent): void {
  if (!event.isTrusted) return;
  event.stopPropagation();
  if ((isShortcut(event) && !OWN_SHORTCUTS.includes(event.key)) || !TYPED.test(event.key)) return;
  event.preventDefault();
  steps.push(() => press(event));
}

function holdPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  event.preventDefault();
  steps.push(() => insert(text));
}

const edit = (command: 'insertText' | 'delete', text?: string): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else keeps a field's caret, length limit and undo.
  document.execCommand(command, false, text);
const insert = (text: string): boolean => edit('insertText', text);

/** A browser tells listeners of a key that a script presses, but does not act on it. */
function press(event: KeyboardEvent): void {
  const target = document.activeElement ?? document.body;
  if (!target.dispatchEvent(new KeyboardEvent('keydown', event))) return;
  const dialog = target.closest('dialog');

  if (event.key === 'Escape') dialog?.close();
  else if (event.key === 'Backspace') edit('delete');
  else if (event.key === 'Tab') {
    const stops = [...(dialog?.querySelectorAll<HTMLElement>(TAB_STOPS) ?? [])];
    stops[stops.indexOf(target as HTMLElement) + (event.shiftKey ? -1 : 1)]?.focus();
  } else if (event.key === 'Enter') {
    if (target instanceof HTMLInputElement) target.form?.requestSubmit();
    else if (target instanceof HTMLButtonElement) target.click();
    else insert('\n');
  } else if (!event.key.startsWith('Arrow') && !isShortcut(event)) insert(event.key);
}
