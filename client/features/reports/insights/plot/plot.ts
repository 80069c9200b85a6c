import { range } from 'es-toolkit';

export interface Series {
  name: string;
  /** A text colour class, in which its marks are drawn. */
  color: string;
  /** Tells a line from its neighbour without colour. */
  dashed?: boolean;
  values: number[];
}

/** What a chart draws, and its table lists: a value of each series for each label. */
export interface Figures {
  /** What the labels are, such as "Day". */
  dimension: string;
  labels: string[];
  series: Series[];
}

/** Where things go in a plot, in pixels. */
export interface Scales {
  /** The middle of a label's place. */
  x: (index: number) => number;
  y: (value: number) => number;
  /** The distance between two labels' places. */
  step: number;
  top: number;
  bottom: number;
}

export const STATUS_COLORS = { TODO: 'text-muted/60', IN_PROGRESS: 'text-progress', DONE: 'text-accent' };

/** The least of 1, 2, 5, 10, 20 and so on that is not below `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(size, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

/** A few round whole numbers that reach around `low` and `high`. */
export function ticksAround(low: number, high: number): number[] {
  const step = roundStep((high - low) / 5);
  const first = Math.floor(low / step);
  return range(first, Math.max(Math.ceil(high / step), first + 1) + 1).map((index) => index * step);
}

export const linePoints = (values: number[], { x, y }: Scales): string =>
  values.map((value, index) => `${x(index)},${y(value)}`).join(' ');

/** The outline of the band between two lines. With no `lower`, it reaches the bottom. */
export function bandPoints(upper: number[], lower: number[] | undefined, scales: Scales): string {
  const back = upper.map(
    (_, index) => `${scales.x(index)},${lower ? scales.y(lower[index] ?? 0) : scales.bottom}`,
  );
  return `${linePoints(upper, scales)} ${back.reverse().join(' ')}`;
}
