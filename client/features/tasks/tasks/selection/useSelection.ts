import { MAX_BULK } from '#common/limits';

import { debounce, uniq } from 'es-toolkit';
import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowReactive, shallowRef, watch } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { readTask } from '../cache/lists.ts';

/** Long enough for a task to leave one group and show in another. */
const FORGET_MS = 1000;

type Tasks = readonly { id: string; permissions: { update: boolean } }[];

/** The tasks picked for a change to several. Only those that a view on screen holds count, so none is changed unseen. */
export const useSelection = defineStore('selection', () => {
  const views = shallowReactive(new Set<() => Tasks | undefined>());
  const picked = shallowRef(new Set<string>());
  /** A tap selects instead of opening, for screens with no hover and no Shift key. */
  const isPicking = ref(false);
  let anchor: string | undefined;

  const offered = (): string[] =>
    uniq(
      [...views]
        .flatMap((view) => view() ?? [])
        .flatMap(({ id, permissions }) => (permissions.update ? id : [])),
    );
  const ids = computed(() => (picked.value.size > 0 ? offered().filter((id) => picked.value.has(id)) : []));
  const set = (all: string[]): unknown => (picked.value = new Set(uniq(all).slice(0, MAX_BULK)));

  function toggle(id: string): void {
    anchor = id;
    set(picked.value.has(id) ? ids.value.filter((each) => each !== id) : [...ids.value, id]);
  }

  /** Adds all from the last one toggled up to this one. */
  function extendTo(id: string, siblings: readonly { id: string }[]): void {
    const order = siblings.some((task) => task.id === anchor) ? siblings.map((task) => task.id) : offered();
    const [from, to] = [order.indexOf(anchor ?? id), order.indexOf(id)];
    if (from === -1 || from === to) toggle(id);
    else set([...ids.value, ...order.slice(Math.min(from, to), Math.max(from, to) + 1)]);
  }

  function clear(): void {
    set([]);
    isPicking.value = false;
    anchor = undefined;
  }

  // One that has left the view must not come back selected.
  watch(
    () => ids.value.length < picked.value.size,
    debounce(() => set(ids.value), FORGET_MS),
  );
  // Leaving the view ends the selection.
  watch(() => views.size === 0, clear, { flush: 'sync' });

  return {
    ids,
    isPicking,
    isActive: computed(() => isPicking.value || ids.value.length > 0),
    canSelect: computed(() => offered().length > 0),
    hasView: computed(() => views.size > 0),
    has: (id: string): boolean => picked.value.has(id),
    /** What a menu or a drag of this task is about: the whole selection, if it is part of that. */
    tasksWith: (id: string): TaskSummaryFragment[] =>
      (ids.value.includes(id) ? ids.value : [id]).flatMap((each) => readTask(each, true) ?? []),
    start: (): unknown => (isPicking.value = true),
    /** Where there is no hover, taps go on selecting. */
    startWith(id: string): void {
      isPicking.value = matchMedia('(pointer: coarse)').matches;
      toggle(id);
    },
    selectAll: (): unknown => set(offered()),
    toggle,
    extendTo,
    clear,
    views,
  };
});

/** Lets a view's tasks be selected, for as long as the calling component lives. */
export function offerForSelection(tasks: () => Tasks | undefined): void {
  const { views } = useSelection();
  views.add(tasks);
  onScopeDispose(() => views.delete(tasks));
}
