import { z } from 'zod';
import { COLUMN_PRESETS } from '#common/column-presets';
import { anyName, clearable, description, name, oneOf, string, uuid } from '#platform/validation';

const key = string('cannot be empty')
  .trim()
  .regex(/^[A-Za-z][A-Za-z\d]{0,9}$/, 'use up to 10 letters and digits, starting with a letter')
  .toUpperCase()
  .describe('What the identifiers of its tasks start with, such as `WEB`.');

export const projectCreateInput = z.object({
  id: clearable(uuid).describe(
    'A UUID of your own making. Repeating the request then makes no second project.',
  ),
  name: name(),
  key: clearable(key),
  description: description.nullish(),
  columnPreset: clearable(oneOf(COLUMN_PRESETS)).describe(
    'The columns to start with, named in your language. By default those of `simple`, in English.',
  ),
});

export const projectUpdateInput = z.object({
  name: name('cannot be empty').optional(),
  key: key.optional(),
  description: description.nullish(),
  ownerId: uuid.optional().describe('Hands the project to this person.'),
});

/** An update before it is compared with the project, whose own texts may be longer than a new one can be. */
export const projectSentInput = projectUpdateInput.extend({
  name: anyName.optional(),
  description: string().nullish(),
});

export const projectTextInput = z
  .object({ name: description.nullish(), description: description.nullish() })
  .describe('The texts that the edit started from. With them it is merged into any made since.');
