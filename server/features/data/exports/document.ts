import { snakeCase } from 'es-toolkit';
import { z } from 'zod';
import { MAX_ATTACHMENT_MEBIBYTES, MEBIBYTE } from '#common/limits';
import { description, name, oneOf, text } from '#platform/validation';
import { attachmentInput, MAX_ATTACHMENTS } from '#features/discussion/attachments';
import { emoji } from '#features/discussion/reactions';
import { columnCreateInput, status } from '#features/projects/columns';
import { COLORS } from '#features/projects/labels';
import { projectCreateInput } from '#features/projects/projects';
import { savedViewCreateInput } from '#features/tasks/saved-views';
import { PLAIN_EXPORTS, PRIORITIES } from '#features/tasks/tasks';

// The format of an export. Files of every version stay importable, so a new property is optional.

/** Goes up only with a change that an older TaskFlow would misread. */
export const EXPORT_VERSION = 1;
/** In a zip, the name of the JSON. */
export const DOCUMENT_PATH = 'taskflow.json';

/** Leaves a project room for as many again. */
const MAX_NUMBER = 1_000_000_000;
const number = z.int().min(1).max(MAX_NUMBER);
const instant = z.iso.datetime().refine((value) => !value.startsWith('0000'), 'is before the year 1');
const person = z.object({ name: name().optional(), email: name().optional() });

/** What the queries of views call a column or a label. An import gives it another. */
const idInViews = z.guid().optional();

const comment = z.object({
  body: description.refine((body) => body.trim() !== '', 'is required'),
  author: person.optional(),
  created_at: instant.optional(),
  edited_at: instant.optional(),
  mentions: z.array(z.object({ handle: name(), person })).optional(),
  reactions: z.array(z.object({ emoji, person })).optional(),
});

const attachment = z.object({
  /** What the images in texts call it. An import gives it another. */
  id: z.guid().optional(),
  name: attachmentInput.shape.name,
  size: z
    .int()
    .min(0)
    .max(MAX_ATTACHMENT_MEBIBYTES * MEBIBYTE),
  path: name(),
  uploader: person.optional(),
  created_at: instant.optional(),
});

/** The fields of a task that need no translation, each with its `key` in the file. */
export const PLAIN_FIELDS = PLAIN_EXPORTS.map((field) => ({ ...field, key: snakeCase(field.name) }));

/** Tasks name each other by number, and their column by its place in `columns`, from 0. */
const exportedTask = z.object({
  number,
  title: name(),
  description: description.optional(),
  column: z.int().min(0),
  ...(Object.fromEntries(PLAIN_FIELDS.map(({ key, schema }) => [key, schema.optional()])) as object),
  priority: oneOf(PRIORITIES),
  labels: z.array(name()).optional(),
  assignee: person.optional(),
  creator: person.optional(),
  created_at: instant.optional(),
  updated_at: instant.optional(),
  completed_at: instant.optional(),
  archived: z.boolean().optional(),
  next: number.optional(),
  parent: number.optional(),
  blockers: z.array(number).optional(),
  comments: z.array(comment).optional(),
  attachments: z.array(attachment).max(MAX_ATTACHMENTS).optional(),
});

export const exportDocument = z.object({
  format: z.literal('taskflow'),
  version: z.literal(EXPORT_VERSION),
  exported_at: instant.optional(),
  project: z.object({
    name: name(),
    key: projectCreateInput.shape.key,
    description: description.optional(),
    archived_at: instant.optional(),
    last_task_number: z.int().min(0).max(MAX_NUMBER).optional(),
  }),
  columns: z.array(
    z.object({
      id: idInViews,
      name: name(),
      status,
      cancelled: z.boolean().nullish(),
      wip_limit: columnCreateInput.shape.wipLimit,
    }),
  ),
  labels: z.array(z.object({ id: idInViews, name: name(), color: oneOf(COLORS).optional() })),
  views: z.array(
    z.object({
      name: name(),
      layout: savedViewCreateInput.shape.layout,
      /** Without the filters by label and by person: those follow, by name. */
      query: text(4000),
      labels: z.array(name()).optional(),
      assignee: person.optional(),
    }),
  ),
  /** In board order. */
  tasks: z.array(exportedTask),
});

export type ExportDocument = z.output<typeof exportDocument>;
export type ExportedTask = z.output<typeof exportedTask> & Record<string, unknown>;
export type ExportedPerson = z.output<typeof person>;
export type ExportHead = Omit<ExportDocument, 'tasks'>;
