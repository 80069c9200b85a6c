import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { type Command, commands } from '@/shared/commands.ts';

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

export const useKeyboard = defineStore('keyboard', () => {
  /** While the palette is open, the commands that applied before it took the focus. */
  const palette = shallowRef<Command[]>();
  const isSheetOpen = shallowRef(false);

  function openPalette(): void {
    palette.value = commands.value.filter((command) => !command.keysOnly && isEnabled(command));
  }

  return { palette, isSheetOpen, openPalette };
});
