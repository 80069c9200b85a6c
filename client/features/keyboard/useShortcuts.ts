import { useEventListener } from '@vueuse/core';
import { commands } from '@/shared/commands.ts';
import { isComposing } from '@/shared/keys.ts';
import { isEnabled } from './useKeyboard.ts';

const SEQUENCE_MS = 1500;
const TYPING = 'input:not([type=checkbox]), textarea, select, [contenteditable]';

function nameOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  // Shift is part of typing a sign or a digit on many layouts.
  const isShifted = shiftKey && /^[a-z]/i.test(key);
  const parts = [
    (ctrlKey || metaKey) && 'mod',
    altKey && 'alt',
    isShifted && 'shift',
    key === ' ' ? 'space' : key.toLowerCase(),
  ];
  return parts.filter(Boolean).join('+');
}

/** Runs commands by their keys, except in a field or a dialog, whose keys are its own. */
export function useShortcuts(alsoWhileTyping: string[]): void {
  let sequenceUntil = 0;

  useEventListener('keydown', (event) => {
    // A browser that fills in a form sends events with no key.
    if (!event.key || event.defaultPrevented || isComposing(event)) return;
    const name = nameOf(event);
    const isBusy = document.querySelector('dialog[open], [role=dialog]') !== null;
    if (isBusy || ((event.target as Element).matches(TYPING) && !alsoWhileTyping.includes(name))) return;

    const keys = event.timeStamp < sequenceUntil ? `g ${name}` : name;
    sequenceUntil = keys === 'g' ? event.timeStamp + SEQUENCE_MS : 0;
    const command = commands.value.find((each) => each.keys?.includes(keys) && isEnabled(each));
    if (!command) return;
    event.preventDefault();
    command.run();
  });
}
