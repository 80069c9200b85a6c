import { computed, type FunctionalComponent, onScopeDispose, shallowReactive } from 'vue';

/** The headings of the palette and the `?` sheet. `task` is for what acts on the open, focused or selected tasks. */
export type CommandGroup = 'task' | 'page' | 'create' | 'project' | 'navigation' | 'settings' | 'general';

export interface Command {
  label: string;
  /** By default `page`: something that the page on show offers. */
  group?: CommandGroup;
  icon?: FunctionalComponent;
  /** Any of these runs it: a key as `KeyboardEvent.key` has it in lower case, after `mod+` and `shift+`, or `g` and a key. */
  keys?: string[];
  /** Left out of the palette, where it would make no sense. */
  keysOnly?: boolean;
  /** Runs again while its key is held. */
  repeats?: boolean;
  /** Asked at the moment of use. */
  enabled?: () => boolean;
  run: () => unknown;
}

const sources = shallowReactive(new Set<() => Command[]>());

export const commands = computed(() => [...sources].flatMap((source) => source()));

/** Offers commands in the palette and by their keys, for as long as the calling component lives. */
export function useCommands(source: () => Command[]): void {
  sources.add(source);
  onScopeDispose(() => sources.delete(source));
}
