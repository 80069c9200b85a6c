import { z } from 'zod';
import { clearable, name, string, text, uuid } from '#platform/validation';

const layout = string().regex(/^[a-z]{1,20}$/, 'must be the name of a tab, such as board');
const query = text(4000).describe("As in the app's URL, such as `assignee=me&due=week`.");

export const savedViewCreateInput = z.object({
  id: clearable(uuid),
  name: name(),
  layout: clearable(layout).describe('`list` by default.'),
  query,
  shared: z.boolean('must be true or false').nullish(),
});

export const savedViewUpdateInput = z.object({
  name: name('cannot be empty').optional(),
  layout: layout.optional(),
  query: query.optional(),
});
