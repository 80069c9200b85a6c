import { z } from 'zod';
import { type ImportReply, MAPPING_CHOICES } from '#common/imports';
import { MAX_IMPORT_MEBIBYTES } from '#common/limits';
import { uploadRoute } from '#platform/rest/byte-route';
import { STATUSES } from '#features/projects/columns';
import { PRIORITIES } from '#features/tasks/tasks';
import { importInput } from './import.inputs.ts';
import { importFile } from './import.service.ts';
import { FORMATS } from './reading/shape.ts';

const importQuery = importInput.extend({
  dryRun: z
    // A bare `?dry_run` means it too.
    .stringbool({ truthy: ['true', '1', 'on', 'yes', ''], error: 'must be true or false' })
    .optional()
    .describe('Stores nothing, and replies with 200 and what an import would do.'),
  mapping: z
    .string('must be a JSON object')
    .transform((text): unknown => {
      try {
        return JSON.parse(text);
      } catch {
        return text;
      }
    })
    .pipe(importInput.shape.mapping.unwrap())
    .optional()
    .describe(
      `For a spreadsheet, a JSON object such as \`{"Deadline":"due"}\`. A header is read as one of: ${MAPPING_CHOICES.join(', ')}.`,
    ),
});

const count = z.int();
const restReport = z
  .object({
    format: z.enum(FORMATS),
    projects: z.array(
      z.object({
        id: z.guid().nullable().describe('Null for a new project in a dry run.'),
        name: z.string(),
      }),
    ),
    counts: z
      .object({
        projects: count,
        tasks: count,
        subtasks: count,
        columns: count,
        labels: count,
        comments: count,
        attachments: count,
        views: count,
      })
      .describe('`tasks` includes `subtasks`. Columns, labels and views count only where they are new.'),
    warnings: z.array(z.string()).describe('Sentences on what was left out or changed.'),
    sample: z
      .array(
        z.object({
          title: z.string(),
          column: z.string(),
          status: z.enum(STATUSES),
          priority: z.enum(PRIORITIES),
          labels: z.array(z.string()),
          due_date: z.iso.date().nullable(),
        }),
      )
      .describe('The first few tasks.'),
    sheet: z
      .object({
        headers: z.array(z.string()),
        mapping: z.record(z.string(), z.enum(MAPPING_CHOICES)),
        sample_rows: z.array(z.array(z.string())),
      })
      .optional()
      .describe("How a spreadsheet's columns were read."),
  })
  .meta({ id: 'ImportReport' }) satisfies z.ZodType<ImportReply>;

export const importRoutes = [
  uploadRoute({
    path: '/api/imports',
    name: 'importFile',
    tag: 'Import and export',
    summary: "Import another tracker's export, a spreadsheet, or an export of TaskFlow's",
    maxMebibytes: MAX_IMPORT_MEBIBYTES,
    query: importQuery,
    response: restReport,
    isDryRun: (query) => Boolean(query.dryRun),
    async receive({ ctx, query, file }) {
      const { sample, sheet, ...report } = await importFile(ctx, file, query);
      const reply = {
        ...report,
        sample: sample.map(({ dueDate, ...task }) => ({ ...task, due_date: dueDate })),
        sheet: sheet && { headers: sheet.headers, mapping: sheet.mapping, sample_rows: sheet.sampleRows },
      };
      return { reply };
    },
  }),
];
