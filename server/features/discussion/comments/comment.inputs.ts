import { z } from 'zod';
import { clearable, description, uuid } from '#platform/validation';

// Not trimmed: in Markdown, the indent of the first line has a meaning.
const body = description
  .refine((text) => text.trim() !== '', 'is required')
  .describe('Markdown. `@ana` mentions the one person in the project whom that fits.');

export const commentCreateInput = z.object({
  id: clearable(uuid).describe(
    'A UUID of your own making. Repeating the request then makes no second comment.',
  ),
  body,
});

export const commentUpdateInput = z.object({ body });

export const commentTextInput = z
  .object({ body: description.nullish() })
  .describe('The text that the edit started from. With it the edit is merged into any made since.');
