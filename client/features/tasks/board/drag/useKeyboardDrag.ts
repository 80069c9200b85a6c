import { clamp } from 'es-toolkit';
import { computed, type ComputedRef } from 'vue';
import {
  focusedTaskId,
  focusTask,
  onFocusedTask,
  readTask,
  useKeyboardCarry,
} from '@/features/tasks/tasks/index.ts';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import type { Column } from '../changes.ts';
import type { Drag, Lane } from './drag.ts';

const STEPS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Space picks up the card with the focus. Returns what to announce while it is in hand. */
export function useKeyboardDrag(drag: Drag, columns: () => Column[]): ComputedRef<string> {
  const lanes = (): Lane[] => columns().flatMap(({ id }) => drag.lanes.get(id) ?? []);
  const placeIn = (lane: Lane): number =>
    drag.othersIn(lane).findIndex(({ id }) => id === drag.carried.value?.after?.id) + 1;

  function step(from: Lane, [across, down]: [number, number]): void {
    const lane = lanes()[lanes().indexOf(from) + across] ?? from;
    const others = drag.othersIn(lane);
    const place = clamp(placeIn(from) + down, 0, others.length);
    drag.aim(lane, others[place - 1]);
    lane.reveal(place);
  }

  const isCarrying = useKeyboardCarry({
    label: () => t('board.keys.lift'),
    lift: (id) => drag.lift(id),
    steer({ key }) {
      if (drag.carried.value && STEPS[key]) step(drag.carried.value.lane, STEPS[key]);
    },
    drop: () => drag.drop(),
    cancel: () => drag.cancel(),
    isDrawn: (id) => drag.locate(id)?.lane.column().id === readTask(id, true)?.columnId,
  });

  function focusAcross(across: number): void {
    const here = drag.locate(focusedTaskId());
    if (!here) return;
    const filled = lanes().filter((lane) => lane.cards().length > 0);
    const cards = filled[filled.indexOf(here.lane) + across]?.cards() ?? [];
    const level = cards[here.lane.cards().indexOf(here.card)] ?? cards.at(-1);
    // That one may be scrolled out of the page.
    if (level && !focusTask(level.id)) cards.some(({ id }) => focusTask(id));
  }

  useCommands(() => [
    {
      ...onFocusedTask,
      label: t('board.keys.left'),
      keys: ['h', 'arrowleft'],
      repeats: true,
      run: () => focusAcross(-1),
    },
    {
      ...onFocusedTask,
      label: t('board.keys.right'),
      keys: ['l', 'arrowright'],
      repeats: true,
      run: () => focusAcross(1),
    },
  ]);

  return computed(() => {
    const carried = drag.carried.value;
    if (!isCarrying.value || !carried) return '';
    return t('board.carrying', {
      name: carried.card.title,
      column: carried.lane.column().name,
      place: placeIn(carried.lane) + 1,
    });
  });
}
