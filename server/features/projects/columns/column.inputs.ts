import { z } from 'zod';
import { clearable, name, uuid } from '#platform/validation';
import { status } from './status.ts';

const WIP_RULE = 'must be between 1 and 9999';
const wipLimit = clearable(z.int(WIP_RULE).min(1, WIP_RULE).max(9999, WIP_RULE));
const cancelled = z
  .boolean('must be true or false')
  .optional()
  .describe('Its tasks were given up, and do not count as completed. Only for the status `done`.');

export const columnCreateInput = z.object({ id: clearable(uuid), name: name(), status, cancelled, wipLimit });
export const columnUpdateInput = z.object({ name: name('cannot be empty').optional(), cancelled, wipLimit });
export const columnMoveInput = z.object({
  afterId: clearable(uuid).describe('The column to follow. None: to the start.'),
});
