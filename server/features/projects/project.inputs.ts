import { z } from 'zod';
import { clearable, description, name, uuid } from '../../platform/validation.ts';

export const projectCreateInput = z.object({
  id: clearable(uuid).describe(
    'A UUID of your own making. Repeating the request then makes no second project.',
  ),
  name: name(),
  description: description.nullish(),
});

export const projectUpdateInput = z.object({
  name: name('cannot be empty').optional(),
  description: description.nullish(),
  ownerId: uuid.optional().describe('Hands the project to this person.'),
});
