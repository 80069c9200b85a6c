import { computed, type FunctionalComponent, onScopeDispose, shallowReactive, shallowRef } from 'vue';
import type { RouteLocationRaw } from 'vue-router';
import type { ProjectDetailFragment } from './generated/graphql.ts';

/** The headings of the palette and the `?` sheet. `task` is for what acts on the open, focused or selected tasks. */
export type CommandGroup = 'task' | 'page' | 'create' | 'project' | 'navigation' | 'settings' | 'general';

export interface Command {
  label: string;
  /** By default `page`: something that the page on show offers. */
  group?: CommandGroup;
  /** What it acts on, where that is not plain to see. */
  subject?: string;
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

interface CommandContext {
  /** The one on show. */
  project: ProjectDetailFragment | undefined;
  /** Goes to a page, where the part that listens with `onIntent` then does what its button does. */
  visit: (to: RouteLocationRaw, intent?: string) => Promise<void>;
}

/** A feature's commands that have no key, and that apply whichever components are on the screen. */
export type PaletteCommands = (context: CommandContext) => Command[];
export type CommandLoader = () => Promise<{ default: PaletteCommands }>;

export const commandLoaders: CommandLoader[] = [];

/** Those whose code has loaded, in the order of the features. */
export const featureCommands = shallowRef<PaletteCommands[]>([]);

export async function loadFeatureCommands(): Promise<void> {
  const results = await Promise.allSettled(commandLoaders.map((load) => load()));
  featureCommands.value = results.flatMap((each) => (each.status === 'fulfilled' ? each.value.default : []));
}
