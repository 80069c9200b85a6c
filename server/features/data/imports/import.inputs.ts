import { z } from 'zod';
import { DATE_ORDERS, MAPPING_CHOICES } from '#common/imports';
import { name, oneOf, uuid } from '#platform/validation';
import { FORMATS } from './reading/shape.ts';

export const importInput = z.object({
  dryRun: z.boolean().optional(),
  format: oneOf(FORMATS).optional().describe('Told from the content by default. `csv` is any spreadsheet.'),
  name: name()
    .optional()
    .describe("The new project's name. By default the one in the file, or else the file's own."),
  projectId: uuid.optional().describe('Adds to this project, and makes no new one.'),
  dateOrder: oneOf(DATE_ORDERS).optional().describe('Whether 03/04/2027 has the day or the month first.'),
  mapping: z
    .record(
      z.string(),
      z.enum(MAPPING_CHOICES, `must be one of ${MAPPING_CHOICES.join(', ')}`),
      'must be a JSON object',
    )
    .optional(),
});

export type ImportOptions = z.output<typeof importInput>;
