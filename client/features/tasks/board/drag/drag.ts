import { type InjectionKey, type Ref, type ShallowRef, shallowRef } from 'vue';
import type { Group } from '@/features/tasks/tasks/index.ts';
import type { Card, Column } from '../changes.ts';
import { moveTask } from '../move.ts';

/** A column on screen, or its part in one swimlane. Its cards are those that the filter shows, as far as they are loaded. */
export interface Cell {
  /** Its element has this as `data-cell`. */
  id: string;
  column: () => Column;
  swimlane?: () => Group;
  cards: () => Card[];
  reveal: (index: number) => void;
  loadMore: () => unknown;
}

interface Place {
  card: Card;
  /** In this cell, after this card or else at the top. */
  cell: Cell;
  after: Card | undefined;
}

/** The card in hand, whether by pointer or by keyboard. */
export class Drag {
  readonly cells = new Map<string, Cell>();
  /** With where it would land. */
  readonly carried: ShallowRef<(Place & { from: Cell }) | undefined> = shallowRef();

  constructor(private readonly board: Readonly<Ref<HTMLElement | null>>) {}

  /** The cells in reading order, each with its element. */
  layout(): { cell: Cell; element: HTMLElement }[] {
    return [...(this.board.value?.querySelectorAll<HTMLElement>('[data-cell]') ?? [])].flatMap((element) => {
      const cell = this.cells.get(element.dataset.cell ?? '');
      return cell ? { cell, element } : [];
    });
  }

  /** The cell's cards without the one in hand. */
  othersIn(cell: Cell): Card[] {
    return cell.cards().filter(({ id }) => id !== this.carried.value?.card.id);
  }

  /** A task with several labels has several cards, so a card is found by an element within it. */
  placeOf(element: Element | null): Place | undefined {
    const cell = this.cells.get(element?.closest<HTMLElement>('[data-cell]')?.dataset.cell ?? '');
    return cell && placeIn(cell, element?.closest<HTMLElement>('[data-card]')?.dataset.card);
  }

  /** Returns whether the element is in a card that may be moved. */
  lift(element: Element | null): boolean {
    const place = this.placeOf(element);
    this.carried.value = place?.card.permissions.update ? { ...place, from: place.cell } : undefined;
    return this.carried.value !== undefined;
  }

  /** Whether the card in hand may land there. Some swimlanes, such as that of past due dates, cannot be entered. */
  accepts({ swimlane }: Cell): boolean {
    return (
      !swimlane || Boolean(swimlane().enter) || swimlane().key === this.carried.value?.from.swimlane?.().key
    );
  }

  aim(cell: Cell, after: Card | undefined): void {
    const now = this.carried.value;
    if (now && this.accepts(cell) && (now.cell !== cell || now.after?.id !== after?.id))
      this.carried.value = { ...now, cell, after };
  }

  async drop(): Promise<void> {
    const aimed = this.carried.value;
    this.cancel();
    if (!aimed) return;
    const { card, cell, after, from } = aimed;
    const origin = placeIn(cell, card.id);
    if (cell === from && origin && origin.after?.id === after?.id) return;
    const [left, entered] = [from.swimlane?.(), cell.swimlane?.()];
    const edit = left?.key === entered?.key ? undefined : { ...left?.leave, ...entered?.enter };
    // Or the card would be on the next page.
    if (after && after.id === cell.cards().at(-1)?.id) cell.loadMore();
    await moveTask(card, cell.column(), after, edit);
  }

  cancel(): void {
    this.carried.value = undefined;
  }
}

function placeIn(cell: Cell, id: string | undefined): Place | undefined {
  const index = cell.cards().findIndex((card) => card.id === id);
  const card = cell.cards()[index];
  return card && { card, cell, after: cell.cards()[index - 1] };
}

export const DRAG: InjectionKey<Drag> = Symbol('drag');
