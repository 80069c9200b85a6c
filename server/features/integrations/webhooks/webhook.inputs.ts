import { z } from 'zod';
import { name, string, text } from '#platform/validation';

const MAX_URL_LENGTH = 2000;

const url = text(MAX_URL_LENGTH, string().trim().min(1, 'is required'))
  .refine((value) => /^https?:\/\/\S+$/i.test(value) && URL.canParse(value), 'must be an http or https URL')
  .describe('Where to post the events.');

const eventTypes = z
  .array(string(), 'must be a list of event types')
  .min(1, 'must name at least one event')
  .nullish()
  .describe('The types of event to post. Null for all, including those added later.');

export const webhookCreateInput = z.object({ name: name(), url, eventTypes });

export const webhookUpdateInput = z.object({
  name: name('cannot be empty').optional(),
  url: url.optional(),
  eventTypes,
  paused: z.boolean('must be true or false').optional(),
});
