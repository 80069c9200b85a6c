import { ensure, invalid } from '#platform/errors';
import type { Priority } from '#features/tasks/tasks';
import { oversized } from '../refusals.ts';
import { type DateOrder, dateOrderOf, readDate, type WrittenDate } from '../table/dates.ts';
import { remembering } from '../table/words.ts';
import type { Detail } from './draft.ts';
import { recurrenceOf } from './recurrence.ts';
import { MAX_IMPORT_TASKS, type ReadOptions } from './shape.ts';
import { priorityOf } from './vocabulary.ts';
import { Warnings } from './warnings.ts';
import { DAY_MS, Zone, zoneNamed } from './zone.ts';

const NOON = DAY_MS / 2;

const midnightOf = remembering((day) => Date.parse(day));
const digits = (value: number, count: number): string => String(Math.floor(value)).padStart(count, '0');
const clockText = (ms: number): string =>
  `${digits(ms / 3_600_000, 2)}:${digits((ms / 60_000) % 60, 2)}:${digits((ms / 1000) % 60, 2)}.${digits(ms % 1000, 3)}`;

export function ensureTaskCount(count: number): void {
  ensure(count <= MAX_IMPORT_TASKS, () =>
    oversized(`must have at most ${MAX_IMPORT_TASKS.toLocaleString('en')} tasks`),
  );
}

/** What a reader has to hand while it reads one file. */
export class Reading {
  readonly warnings = new Warnings();
  dateOrder: DateOrder | undefined;
  private readonly zones = new Map<string, Zone>();

  constructor(readonly options: ReadOptions) {
    this.dateOrder = options.dateOrder;
  }

  /** Takes the order of day and month from all the dates in the file, or refuses it to ask. */
  settleDateOrder(cells: Iterable<string | undefined>): void {
    if (this.dateOrder) return;
    const { order, inDoubt } = dateOrderOf(cells);
    ensure(!inDoubt, () =>
      invalid({
        date_order: `is required, as ${inDoubt ?? ''} reads both ways: dmy if the day comes first, else mdy`,
      }),
    );
    this.dateOrder = order;
  }

  /** The importer's, unless the source names one that exists. */
  zone(name = ''): Zone {
    const zone = this.zones.get(name) ?? zoneNamed(name) ?? zoneNamed(this.options.timeZone) ?? new Zone();
    this.zones.set(name, zone);
    return zone;
  }

  date(text: string): WrittenDate | undefined {
    const date = readDate(text, this.dateOrder, Number(this.options.today.slice(0, 4)));
    if (date?.lacksYear) this.warnings.add('Dates with no year were put in this year', text);
    return date;
  }

  /** For the values of one task. */
  values(details: Detail[] = [], zone?: string): Values {
    return new Values(this, details, this.zone(zone));
  }
}

/** Reads one task's values. Any that makes no sense joins its details, with a warning. */
export class Values {
  constructor(
    private readonly reading: Reading,
    readonly details: Detail[],
    private readonly zone: Zone,
  ) {}

  /** Midnight is how programs write a day with no time, so it stays on its day whatever the zone. */
  day(name: string, text: string): string | undefined {
    const date = this.date(name, text);
    return date?.time ? this.dayIn(date) : date?.day;
  }

  /** For a source whose days are true instants. */
  dayOfInstant(name: string, text: string): string | undefined {
    const date = this.date(name, text);
    return date && this.dayIn(date);
  }

  /** A day with no time gives its noon, which is the same day in nearly every zone. */
  instant(name: string, text: string): string | undefined {
    const date = this.date(name, text);
    if (!date) return undefined;
    const time = date.time ?? NOON;
    const offset = date.offset ?? this.zone.offsetOnClock(midnightOf(date.day) + time);
    const inUtc = time - offset;
    // Most stay on their day, and a `Date` for each would take a tenth of a large import's time.
    if (inUtc >= 0 && inUtc < DAY_MS) return [date.day, 'T', clockText(inUtc), 'Z'].join('');
    return new Date(midnightOf(date.day) + inUtc).toISOString();
  }

  priority(text: string): Priority | undefined {
    if (isBlank(text)) return undefined;
    const priority = priorityOf(text);
    if (!priority) this.keep('Priorities that are not known', 'Priority', text);
    return priority;
  }

  recurrence(text: string): string | undefined {
    if (isBlank(text)) return undefined;
    const rule = recurrenceOf(text);
    if (!rule) this.keep('Repeats that have no rule here', 'Repeat', text);
    return rule;
  }

  keep(kind: string, name: string, text: string): void {
    this.details.push([name, text]);
    this.reading.warnings.add(`${kind} are kept in the description`, text);
  }

  private date(name: string, text: string): WrittenDate | undefined {
    if (isBlank(text)) return undefined;
    const date = this.reading.date(text);
    if (!date) this.keep('Dates that cannot be read', name, text);
    return date;
  }

  private dayIn({ day, time = 0, offset }: WrittenDate): string {
    return offset === undefined ? day : this.zone.dayAt(midnightOf(day) + time - offset);
  }
}

/** Also how people and programs write "none". Go writes the year 1. */
export const isBlank = (text: string): boolean =>
  !text || /^(?:[-–—]+|#?n\/a|null|none|nan|0001-01-01.*|0000-12-31.*)$/i.test(text);
