import { useEventListener } from '@vueuse/core';
import { clamp, delay } from 'es-toolkit';
import { computed, type ComputedRef, ref } from 'vue';
import { focusedTaskId, focusTask } from '@/features/tasks/index.ts';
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
const RENDER_WAITS = 20;

/** Space picks up the card with the focus. Returns what to announce while it is in hand. */
export function useKeyboardDrag(drag: Drag, columns: () => Column[]): ComputedRef<string> {
  const isCarrying = ref(false);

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

  /** The card is drawn anew where it lands, a moment after the cache has changed. */
  async function followCard(id: string, columnId: string): Promise<void> {
    for (let wait = 0; wait < RENDER_WAITS; wait++) {
      await delay(16);
      if (drag.locate(id)?.lane.column().id === columnId && focusTask(id)) return;
    }
  }

  function steer(event: KeyboardEvent): void {
    const carried = drag.carried.value;
    if (!isCarrying.value || !carried) return;
    event.preventDefault();
    event.stopPropagation();
    const direction = STEPS[event.key];
    if (direction) step(carried.lane, direction);
    if (![' ', 'Enter', 'Escape'].includes(event.key) || event.repeat) return;
    if (event.key !== 'Escape') drag.drop();
    putDown();
    void followCard(
      carried.card.id,
      event.key === 'Escape' ? carried.card.columnId : carried.lane.column().id,
    );
  }

  function putDown(): void {
    if (isCarrying.value) drag.cancel();
    isCarrying.value = false;
  }

  function focusAcross(across: number): void {
    const here = drag.locate(focusedTaskId());
    if (!here) return;
    const filled = lanes().filter((lane) => lane.cards().length > 0);
    const cards = filled[filled.indexOf(here.lane) + across]?.cards() ?? [];
    const level = cards[here.lane.cards().indexOf(here.card)] ?? cards.at(-1);
    // That one may be scrolled out of the page.
    if (level && !focusTask(level.id)) cards.some(({ id }) => focusTask(id));
  }

  useEventListener('keydown', steer, { capture: true });
  useEventListener('pointerdown', putDown, { capture: true });

  const onCard = { keysOnly: true, enabled: () => Boolean(document.activeElement?.matches('[data-task]')) };
  useCommands(() => [
    {
      ...onCard,
      label: t('board.keys.lift'),
      keys: ['space'],
      run: () => (isCarrying.value = drag.lift(focusedTaskId())),
    },
    {
      ...onCard,
      label: t('board.keys.left'),
      keys: ['h', 'arrowleft'],
      repeats: true,
      run: () => focusAcross(-1),
    },
    {
      ...onCard,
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
