import { clamp } from 'es-toolkit';
import { type Span, weekStartOf } from '@/features/tasks/calendar/index.ts';
import { addDays, daysBetween } from '@/shared/dates.ts';

export const ROW_PX = 36;

/** At each scale: the width of a day, and how many weeks are drawn before the chosen day's and in all. */
export const SCALES = {
  days: { dayPx: 32, weeksBefore: 1, weeks: 12, step: { weeks: 4 } },
  weeks: { dayPx: 12, weeksBefore: 4, weeks: 30, step: { months: 3 } },
  months: { dayPx: 4, weeksBefore: 13, weeks: 91, step: { months: 6 } },
};

export type Scale = keyof typeof SCALES;

/** The days that a timeline draws, and where. */
export class Axis implements Span {
  readonly first: string;
  readonly last: string;
  readonly dayPx: number;
  readonly width: number;

  constructor(
    readonly scale: Scale,
    around: string,
  ) {
    const { dayPx, weeksBefore, weeks } = SCALES[scale];
    this.first = addDays(weekStartOf(around), -7 * weeksBefore);
    this.last = addDays(this.first, 7 * weeks - 1);
    this.dayPx = dayPx;
    this.width = 7 * weeks * dayPx;
  }

  /** What lies beyond either end is cut off a little past it. */
  edgesOf({ first, last }: Span): { left: number; right: number } {
    const at = (days: number): number => clamp(days * this.dayPx, -ROW_PX, this.width + ROW_PX);
    return { left: at(daysBetween(this.first, first)), right: at(daysBetween(this.first, last) + 1) };
  }

  styleOf(span: Span): Record<'left' | 'width', string> {
    const { left, right } = this.edgesOf(span);
    return { left: `${left}px`, width: `${right - left}px` };
  }

  dayAt(x: number): string {
    return addDays(this.first, Math.floor(x / this.dayPx));
  }

  shows({ first, last }: Span): boolean {
    return first <= this.last && last >= this.first;
  }
}
