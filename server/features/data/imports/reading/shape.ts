import type { DATE_ORDERS, MappingChoice } from '#common/imports';
import type { Emoji } from '#features/discussion/reactions';
import type { Status } from '#features/projects/columns';
import type { Color } from '#features/projects/labels';
import type { PlainValues, Priority } from '#features/tasks/tasks';

export const FORMATS = [
  'trello',
  'jira',
  'asana',
  'todoist',
  'linear',
  'ticktick',
  'vikunja',
  'github',
  'csv',
  'taskflow',
] as const;
/** `csv` is any spreadsheet, be it CSV, TSV or xlsx. */
export type Format = (typeof FORMATS)[number];

export const MAX_IMPORT_TASKS = 200_000;

/** By header, as in `Sheet.headers`. */
export type Mapping = Record<string, MappingChoice>;

export interface ReadOptions {
  /** Told from the content by default. */
  format?: Format;
  /** Names the project of a file that does not, such as the file's name without its ending. */
  name?: string;
  /** Asked for by a refusal with the field `date_order`, when a file's dates read both ways. */
  dateOrder?: (typeof DATE_ORDERS)[number];
  /** Overrides the match by name, for the headers that it lists. */
  mapping?: Mapping;
  /** The importer's day, as YYYY-MM-DD, from which "tomorrow" and dates without a year are counted. */
  today: string;
  /** The importer's, in which a time with no zone is read and an instant falls on a day. UTC by default. */
  timeZone?: string;
}

/** Throws an `AppError` that names the cause. Uses no database, so it can run in a worker thread. */
export type ReadImport = (file: Uint8Array, options: ReadOptions) => Promise<Imported>;

/**
 * What every format is read into: plain data, which survives `structuredClone`. All text is fit to store, within
 * its length limit and free of NULs and lone surrogates. Days are YYYY-MM-DD, and instants ISO 8601 in UTC.
 */
export interface Imported {
  format: Format;
  /** At least one. */
  projects: ImportedProject[];
  /** Sentences on what was left out or changed. People are not matched yet, so none speaks of them. */
  warnings: string[];
  /** For the format `csv`. */
  sheet?: Sheet;
}

export interface Sheet {
  /** Each is different, and none is blank. */
  headers: string[];
  /** Has every header. */
  mapping: Mapping;
  /** The first few rows, with a cell for each header. */
  sampleRows: string[][];
}

export interface ImportedProject {
  name: string;
  description?: string;
  /** In board order, and at most 30. Names differ, whatever their case. A status may have no column. */
  columns: ImportedColumn[];
  /** At most 1,000. Names differ, whatever their case. */
  labels: ImportedLabel[];
  /** In the source's order, which within a column is the board's. A parent may come after its subtasks. */
  tasks: ImportedTask[];
  /** These four come only from TaskFlow's own exports. */
  key?: string;
  archivedAt?: string;
  lastTaskNumber?: number;
  views?: ImportedView[];
}

/** A shared saved view. Its filters by label and by person stand apart from `query`, where they would be ids. */
interface ImportedView {
  name: string;
  layout: string;
  query: string;
  labels?: string[];
  assignee?: Person;
}

export interface ImportedColumn {
  /** What the queries of the file's views call it. */
  id?: string;
  name: string;
  status: Status;
  cancelled?: boolean;
  wipLimit?: number;
  /** What tasks call it in place of its name, where names may repeat. */
  key?: string;
}

export interface ImportedLabel {
  /** What the queries of the file's views call it. */
  id?: string;
  name: string;
  color?: Color;
}

/** A repeat is a valid RRULE. */
export interface ImportedTask extends PlainValues {
  /** Differs from every other in the project, and means nothing beyond it. */
  key: string;
  title: string;
  /** Markdown. */
  description?: string;
  status: Status;
  /** The name of one of the project's columns, which has this status. With none, the status's first. */
  column?: string;
  priority: Priority;
  /** Names of the project's labels. */
  labels?: string[];
  /** Whoever cannot be matched by email is for the writer to keep as text, and to warn of. */
  assignee?: Person;
  creator?: Person;
  createdAt?: string;
  /** Only on a task that is done. Cancelled work has none, and neither has any whose source gives none. */
  completedAt?: string;
  archived?: boolean;
  /** A task of the same project. Parents form no cycle. */
  parentKey?: string;
  /** Tasks of the same project. They form no cycle. */
  blockerKeys?: string[];
  /** Oldest first. */
  comments?: ImportedComment[];
  attachments?: ImportedAttachment[];
  /** These three come only from TaskFlow's own exports. Every task of the project has a number of its own, or none has. */
  number?: number;
  updatedAt?: string;
  /** The task that completing this repeating one made. */
  nextKey?: string;
}

/** Has a name, an email, or both. */
export interface Person {
  name?: string;
  email?: string;
}

export interface ImportedComment {
  /** Markdown, and never blank. */
  body: string;
  author?: Person;
  createdAt?: string;
  editedAt?: string;
  mentions?: { handle: string; person: Person }[];
  reactions?: { emoji: Emoji; person: Person }[];
}

export interface ImportedAttachment {
  /** What the images in the file's texts call it. */
  id?: string;
  name: string;
  /** In bytes, and within the limit for an attachment. */
  size: number;
  /** Where in the imported zip its bytes are. `(await openZip(file)).read(path)` unpacks them when needed. */
  path: string;
  uploader?: Person;
  createdAt?: string;
}
