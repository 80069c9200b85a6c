// RFC 5545. Not ical-generator, which takes twelve times as long, and holds up the process on a full feed.
import { addDays } from '#platform/calendar';

export interface DueTask {
  id: string;
  identifier: string;
  title: string;
  dueDate: string;
  updatedAt: Date;
  version: number;
  projectId: string;
  projectName: string;
}

/** A line may have 75 bytes, and a continued one starts with a space. */
const FOLD_BYTES = 74;
/** The format cannot name the day after this one. An entry with no end lasts one day too. */
const LAST_DAY = '9999-12-31';

/** A calendar must hold a component, and a time zone is one that shows nothing. */
const PLACEHOLDER = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
];

/** An all-day entry for each task. */
export function toICalendar(tasks: DueTask[], publicUrl: string): string {
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//TaskFlow//Tasks//EN',
    'NAME:TaskFlow',
    'X-WR-CALNAME:TaskFlow',
    'REFRESH-INTERVAL;VALUE=DURATION:PT1H',
    'X-PUBLISHED-TTL:PT1H',
    ...(tasks.length > 0 ? tasks.flatMap((task) => entryOf(task, publicUrl)) : PLACEHOLDER),
    'END:VCALENDAR',
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join('');
}

function entryOf(task: DueTask, publicUrl: string): string[] {
  const url = `${publicUrl}/project/${task.projectId}?task=${task.id}`;
  return [
    'BEGIN:VEVENT',
    `UID:${task.id}`,
    `SEQUENCE:${task.version}`,
    `DTSTAMP:${compact(task.updatedAt.toISOString())}`,
    `DTSTART;VALUE=DATE:${compact(task.dueDate)}`,
    ...(task.dueDate === LAST_DAY ? [] : [`DTEND;VALUE=DATE:${compact(addDays(task.dueDate, 1))}`]),
    `SUMMARY:${escaped(task.title)}`,
    // Not every app shows an entry's URL.
    `DESCRIPTION:${escaped(`${task.identifier} · ${task.projectName}\n${url}`)}`,
    `URL:${url}`,
    // A due date does not make its day busy.
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ];
}

const compact = (iso: string): string => iso.replace(/[-:]|\.\d+/g, '');

/** The format has an escape for a line break, but none for the other control characters. */
const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

/** Never splits the bytes of one character. */
function folded(line: string): string {
  const bytes = Buffer.from(line);
  const parts: string[] = [];
  for (let start = 0; start < bytes.length;) {
    let end = start + FOLD_BYTES;
    while (continuesCharacter(bytes[end])) end--;
    parts.push(bytes.toString('utf8', start, end));
    start = end;
  }
  return parts.join('\r\n ');
}

const continuesCharacter = (byte = 0): boolean => byte >> 6 === 0b10;
