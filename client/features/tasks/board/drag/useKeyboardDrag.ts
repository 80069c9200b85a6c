import { clamp, compact } from 'es-toolkit';
import { computed, type ComputedRef } from 'vue';
import { linkOf, onFocusedTask, readTask, useKeyboardCarry } from '@/features/tasks/tasks/index.ts';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import type { Cell, Drag } from './drag.ts';

const STEPS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Space picks up the card with the focus. Returns what to announce while it is in hand. */
export function useKeyboardDrag(drag: Drag): ComputedRef<string> {
  const cellsWhere = (passes: (cell: Cell) => boolean): Cell[] =>
    drag
      .layout()
      .map(({ cell }) => cell)
      .filter(passes);
  const rowOf = (own: Cell): Cell[] => cellsWhere((cell) => cell.swimlane?.().key === own.swimlane?.().key);
  const columnOf = (own: Cell): Cell[] =>
    cellsWhere((cell) => cell.column().id === own.column().id && drag.accepts(cell));
  const beside = (cell: Cell, cells: Cell[], step: number): Cell | undefined =>
    cells[cells.indexOf(cell) + step];
  const placeIn = (cell: Cell): number =>
    drag.othersIn(cell).findIndex(({ id }) => id === drag.carried.value?.after?.id) + 1;

  function aimAt(cell: Cell, wanted: number): void {
    const others = drag.othersIn(cell);
    const place = clamp(wanted, 0, others.length);
    drag.aim(cell, others[place - 1]);
    cell.reveal(place);
  }

  /** Past either end of a cell lies the next swimlane. */
  function step(from: Cell, [across, down]: [number, number]): void {
    const place = placeIn(from) + down;
    const next = (place < 0 || place > drag.othersIn(from).length) && beside(from, columnOf(from), down);
    if (next) aimAt(next, down > 0 ? 0 : Infinity);
    else aimAt(beside(from, rowOf(from), across) ?? from, place);
  }

  const isCarrying = useKeyboardCarry({
    label: () => t('board.keys.lift'),
    lift: () => drag.lift(document.activeElement),
    steer({ key }) {
      if (drag.carried.value && STEPS[key]) step(drag.carried.value.cell, STEPS[key]);
    },
    drop: () => drag.drop(),
    cancel: () => drag.cancel(),
    isDrawn: (id) => drag.placeOf(linkOf(id) ?? null)?.cell.column().id === readTask(id, true)?.columnId,
  });

  /** The link of a cell's card. That card may be scrolled out of the page, and then the first that is not will do. */
  function focusIn(cell: Cell | undefined, index: number): void {
    const element = drag.layout().find((each) => each.cell === cell)?.element;
    const id = (cell?.cards()[index] ?? cell?.cards().at(-1))?.id;
    const link = (selector: string): HTMLElement | null | undefined => element?.querySelector(selector);
    (link(`[data-task="${id}"]`) ?? link('[data-task]'))?.focus();
  }

  function focusAcross(across: number): void {
    const here = drag.placeOf(document.activeElement);
    if (!here) return;
    const filled = rowOf(here.cell).filter((cell) => cell.cards().length > 0);
    focusIn(beside(here.cell, filled, across), here.cell.cards().indexOf(here.card));
  }

  useCommands(() => [
    {
      ...onFocusedTask,
      label: t('board.keys.left'),
      keys: ['arrowleft'],
      repeats: true,
      run: () => focusAcross(-1),
    },
    {
      ...onFocusedTask,
      label: t('board.keys.right'),
      keys: ['arrowright'],
      repeats: true,
      run: () => focusAcross(1),
    },
  ]);

  return computed(() => {
    const carried = drag.carried.value;
    if (!isCarrying.value || !carried) return '';
    return t('board.carrying', {
      name: carried.card.title,
      column: compact([carried.cell.swimlane?.().label, carried.cell.column().name]).join(', '),
      place: placeIn(carried.cell) + 1,
    });
  });
}
