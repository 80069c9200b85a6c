import { useEventListener } from '@vueuse/core';
import { onScopeDispose } from 'vue';
import { type RouteLocationNormalized, useRouter } from 'vue-router';
import { commands } from '@/shared/commands.ts';
import { isComposing } from '@/shared/keys.ts';
import { isEnabled } from './useKeyboard.ts';

const SEQUENCE_MS = 1500;
const TYPING = 'input:not([type=checkbox]), textarea, select, [contenteditable]';
/** A popover counts from when its button is pressed, since its code may have yet to load. */
const OPEN = 'dialog[open], [role=dialog], [aria-haspopup=dialog][aria-expanded=true]';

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

/** Tells whether a page has been asked for and has yet to load. */
function useIsLeaving(): () => boolean {
  const router = useRouter();
  let awaited: RouteLocationNormalized | undefined;
  function end(to: RouteLocationNormalized): void {
    if (to === awaited) awaited = undefined;
  }
  const stops = [
    router.beforeEach((to) => void (awaited = to)),
    router.afterEach(end),
    router.onError((_, to) => end(to)),
  ];
  onScopeDispose(() => stops.forEach((stop) => stop()));
  return () => awaited !== undefined;
}

/** Runs commands by their keys, except in a field or a dialog, or ahead of a page: those keys are their own. */
export function useShortcuts(alsoWhileTyping: string[]): void {
  const isLeaving = useIsLeaving();
  let sequenceUntil = 0;

  useEventListener('keydown', (event) => {
    // A browser that fills in a form sends events with no key.
    if (!event.key || event.defaultPrevented || isComposing(event)) return;
    const name = nameOf(event);
    const isTyping = (event.target as Element).matches(TYPING) || isLeaving();
    if (document.querySelector(OPEN) || (isTyping && !alsoWhileTyping.includes(name))) return;

    const keys = event.timeStamp < sequenceUntil ? `g ${name}` : name;
    sequenceUntil = keys === 'g' ? event.timeStamp + SEQUENCE_MS : 0;
    const command = commands.value.find((each) => each.keys?.includes(keys) && isEnabled(each));
    if (!command) return;
    event.preventDefault();
    if (!event.repeat || command.repeats) command.run();
  });
}
