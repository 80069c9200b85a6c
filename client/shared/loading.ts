// Code that the first view does not show waits until that view is on the screen.

import { noop } from 'es-toolkit';
import {
  type Component,
  defineAsyncComponent,
  defineComponent,
  h,
  shallowRef,
  watch,
  watchEffect,
} from 'vue';
import { holdKeysUntil } from './typeAhead.ts';

type Loader<Loaded> = () => Promise<{ default: Loaded }>;

const PAUSE_MS = 50;

/** How many parts of the page are waiting for their data. */
const waiting = shallowRef(0);
let markShown = noop;
const shown = new Promise<void>((resolve) => (markShown = resolve));

/** Keeps the rest of the code back for as long as the calling component lives and is waiting. */
export function useHeadStart(isWaiting: () => boolean): void {
  watch(
    isWaiting,
    (is, _, onEnd) => {
      if (!is) return;
      waiting.value++;
      onEnd(() => waiting.value--);
    },
    { immediate: true },
  );
}

/** For the shell, once mounted. The pause lets the page be drawn first, or start to wait for something else. */
export function loadTheRestWhenShown(): void {
  watchEffect((onChange) => {
    if (waiting.value > 0) return;
    const timer = setTimeout(markShown, PAUSE_MS);
    onChange(() => clearTimeout(timer));
  });
}

/** For a component that works in the background: it is mounted once the first view shows. */
export const afterFirstView = <Loaded extends Component>(load: Loader<Loaded>): Loaded =>
  defineAsyncComponent<Loaded>(() => shown.then(load));

/** For code that a click will need. It is fetched once the first view shows. Callers get it in the order that they ask. */
export function lazyModule<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  const get = (): Promise<Module> =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
  shown.then(get).catch(noop);
  return get;
}

/**
 * For a component that opens and takes the keyboard. It is fetched once the first view shows, and from then on opens at
 * once. If it is opened sooner, what is typed meanwhile is kept for it. Call this in a module, not in a component's setup.
 */
export function onDemand<Loaded extends Component>(load: Loader<Loaded>): Loaded {
  const loaded = shallowRef<Component>();
  async function fetchCode(): Promise<void> {
    loaded.value = (await load()).default;
  }
  shown.then(fetchCode).catch(noop);

  const standIn: Component = defineComponent({
    inheritAttrs: false,
    setup(_, { attrs, slots }) {
      if (!loaded.value) void holdKeysUntil(fetchCode());
      return () => loaded.value && h(loaded.value, { ...attrs }, slots);
    },
  });
  return standIn as Loaded;
}
