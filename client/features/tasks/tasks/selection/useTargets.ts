import { createSharedComposable, useEventListener } from '@vueuse/core';
import { computed, reactive, shallowRef } from 'vue';
import { cacheVersion } from '@/shared/api/cache.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { isDialogOpen, underPointer } from '@/shared/pointer.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { readTask } from '../cache/lists.ts';
import { linkAt } from './focus.ts';
import { useSelection } from './useSelection.ts';

interface Targets {
  /** The link of the task under the pointer or with the focus, whichever moved last. */
  link: HTMLElement | undefined;
  /** What a command acts on: the selection, or else the task of `link`, or the open one. */
  readonly tasks: Task[];
}

export const useTargets = createSharedComposable((): Targets => {
  const [selection, openTask] = [useSelection(), useUrlParam('task')];
  const link = shallowRef<HTMLElement>();

  // It is settled as a key goes down, and so stays the same while the palette is open.
  function settle({ type }: Event): void {
    if (isDialogOpen()) return;
    link.value = type === 'keydown' ? (linkAt(underPointer()) ?? linkAt(document.activeElement)) : undefined;
  }
  useEventListener(['keydown', 'pointerdown'], settle, { capture: true });

  const ids = computed(() =>
    selection.ids.length > 0 ? selection.ids : [link.value?.dataset.task ?? openTask.value],
  );
  const tasks = computed(() => (cacheVersion.value, ids.value.flatMap((id) => readTask(id, true) ?? [])));
  return reactive({ link, tasks });
});
