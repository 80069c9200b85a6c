import { z } from 'zod';
import { clearable, name, oneOf, uuid } from '#platform/validation';
import { COLORS } from './color.ts';

export const MAX_LABELS = 1000;

export const labelCreateInput = z.object({
  id: clearable(uuid),
  name: name(),
  color: clearable(oneOf(COLORS)).describe('The next in turn by default.'),
});

export const labelUpdateInput = z.object({
  name: name('cannot be empty').optional(),
  color: oneOf(COLORS).optional(),
});

export const labelIdList = z
  .array(uuid, 'must be a list')
  .max(MAX_LABELS, `must have at most ${MAX_LABELS} items`);
