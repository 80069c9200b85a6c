import { isTimeZone } from '#platform/calendar';
import { remembering } from '../table/words.ts';

export const DAY_MS = 86_400_000;

/** Converts between instants and a zone's clock, both in milliseconds, quickly enough for every row of a file. */
export class Zone {
  private readonly offsetsByDay = new Map<number, number>();

  /** With no format, it is UTC. */
  constructor(private readonly format?: Intl.DateTimeFormat) {}

  dayAt(instant: number): string {
    return new Date(instant + this.offsetAt(instant)).toISOString().slice(0, 10);
  }

  /** How far ahead of UTC the zone is when its clocks show that time. */
  offsetOnClock(clock: number): number {
    return this.offsetAt(clock - this.offsetAt(clock));
  }

  private offsetAt(instant: number): number {
    if (!this.format) return 0;
    const day = Math.floor(instant / DAY_MS);
    const offset = this.offsetOn(day);
    return offset === this.offsetOn(day + 1) ? offset : this.lookUp(instant);
  }

  private offsetOn(day: number): number {
    let offset = this.offsetsByDay.get(day);
    if (offset === undefined) this.offsetsByDay.set(day, (offset = this.lookUp(day * DAY_MS)));
    return offset;
  }

  private lookUp(instant: number): number {
    const [, sign, hours = 0, minutes = 0] =
      /([+−-])(\d\d):(\d\d)/.exec(this.format?.format(instant) ?? '') ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  }
}

const formatIn = remembering((timeZone) =>
  isTimeZone(timeZone) ? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }) : undefined,
);

export function zoneNamed(name: string | undefined): Zone | undefined {
  if (name === 'UTC') return new Zone();
  const format = name ? formatIn(name) : undefined;
  return format && new Zone(format);
}
