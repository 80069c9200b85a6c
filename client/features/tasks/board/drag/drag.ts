import { type InjectionKey, type ShallowRef, shallowRef } from 'vue';
import type { Card, Column } from '../changes.ts';
import { moveTask } from '../move.ts';

/** A column on screen. Its cards are those that the filter shows, as far as they are loaded. */
export interface Lane {
  column: () => Column;
  cards: () => Card[];
  reveal: (index: number) => void;
}

interface Carried {
  card: Card;
  /** Where it would land: in this lane, after this card or else at the top. */
  lane: Lane;
  after: Card | undefined;
}

/** The card in hand, whether by pointer or by keyboard. */
export class Drag {
  readonly lanes = new Map<string, Lane>();
  readonly carried: ShallowRef<Carried | undefined> = shallowRef();

  /** The lane's cards without the one in hand. */
  othersIn(lane: Lane): Card[] {
    return lane.cards().filter(({ id }) => id !== this.carried.value?.card.id);
  }

  /** Returns whether there is such a card, and it may be moved. */
  lift(id: string | undefined): boolean {
    this.carried.value = this.locate(id);
    if (!this.carried.value?.card.permissions.update) this.cancel();
    return this.carried.value !== undefined;
  }

  aim(lane: Lane, after: Card | undefined): void {
    const now = this.carried.value;
    if (now && (now.lane !== lane || now.after?.id !== after?.id))
      this.carried.value = { ...now, lane, after };
  }

  async drop(): Promise<void> {
    const aimed = this.carried.value;
    this.cancel();
    const origin = this.locate(aimed?.card.id);
    if (!aimed || (origin?.lane === aimed.lane && origin.after?.id === aimed.after?.id)) return;
    await moveTask(aimed.card, aimed.lane.column(), aimed.after);
  }

  cancel(): void {
    this.carried.value = undefined;
  }

  locate(id: string | undefined): Carried | undefined {
    for (const lane of this.lanes.values()) {
      const index = lane.cards().findIndex((card) => card.id === id);
      const card = lane.cards()[index];
      if (card) return { card, lane, after: lane.cards()[index - 1] };
    }
    return undefined;
  }
}

export const DRAG: InjectionKey<Drag> = Symbol('drag');
