import { useEventListener } from '@vueuse/core';
import { delay } from 'es-toolkit';
import { type Ref, ref } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { focusedTaskId, focusTask } from './focus.ts';

const RENDER_WAITS = 20;

interface Carry {
  /** Explains the keys, on the sheet of shortcuts. */
  label: () => string;
  /** Returns whether the task may be moved. */
  lift: (id: string) => boolean;
  /** Gets each key that is pressed while the task is in hand. */
  steer: (event: KeyboardEvent) => void;
  /** Resolves once the change is on show. */
  drop: () => Promise<void>;
  /** Ends every carry, also after `drop`. */
  cancel: () => void;
  /** Whether the view has caught up with the task as the cache has it, so that the focus can return to it. */
  isDrawn: (id: string) => boolean;
}

/** For a command whose keys mean something only while a task has the focus. */
export const onFocusedTask = {
  keysOnly: true,
  enabled: (): boolean => Boolean(document.activeElement?.matches('[data-task]')),
};

/** Space picks up the task with the focus and puts it down, and Escape puts it back. Returns whether one is in hand. */
export function useKeyboardCarry(carry: Carry): Readonly<Ref<boolean>> {
  const isCarrying = ref(false);
  let taskId = '';

  function lift(): void {
    taskId = focusedTaskId() ?? '';
    isCarrying.value = carry.lift(taskId);
  }

  function putDown(): void {
    if (isCarrying.value) carry.cancel();
    isCarrying.value = false;
  }

  /** The task is drawn anew where it lands, a moment after the cache has changed. */
  async function refocus(id: string, dropped?: Promise<void>): Promise<void> {
    await dropped;
    for (let wait = 0; wait < RENDER_WAITS; wait++) {
      await delay(16);
      if (carry.isDrawn(id) && focusTask(id)) return;
    }
  }

  function steer(event: KeyboardEvent): void {
    if (!isCarrying.value) return;
    event.preventDefault();
    event.stopPropagation();
    carry.steer(event);
    if (![' ', 'Enter', 'Escape'].includes(event.key) || event.repeat) return;
    const dropped = event.key === 'Escape' ? undefined : carry.drop();
    putDown();
    void refocus(taskId, dropped);
  }

  useEventListener('keydown', steer, { capture: true });
  useEventListener('pointerdown', putDown, { capture: true });
  useCommands(() => [{ ...onFocusedTask, label: carry.label(), keys: ['space'], run: lift }]);
  return isCarrying;
}
