import { computed, inject, onScopeDispose, reactive } from 'vue';
import { type Cell, DRAG } from './drag.ts';

export interface CellDrag {
  carriedId: string | undefined;
  /** While the card in hand would land in this cell: the id of the card that it would follow, or null at the top. */
  aim: string | null | undefined;
}

/** Lets cards be taken from the cell and put into it, for as long as the calling component lives. */
export function useCell(cell: Cell): CellDrag {
  const drag = inject(DRAG);
  drag?.cells.set(cell.id, cell);
  onScopeDispose(() => drag?.cells.get(cell.id) === cell && drag.cells.delete(cell.id));
  const carried = computed(() => drag?.carried.value);
  return reactive({
    carriedId: computed(() => carried.value?.card.id),
    aim: computed(() => (carried.value?.cell === cell ? (carried.value.after?.id ?? null) : undefined)),
  });
}
