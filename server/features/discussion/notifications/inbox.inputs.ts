import { z } from 'zod';
import { clearable } from '#platform/validation';

const INSTANT_FORMAT = 'use a time with its zone, such as 2027-03-12T09:00:00Z';

const flag = z.boolean('must be true or false');

const instant = z.iso.datetime({ offset: true, error: INSTANT_FORMAT });

export const notificationUpdateBody = z
  .object({
    read: flag.optional(),
    dismissed: flag.optional().describe('Takes it out of every list. False brings it back.'),
    snoozedUntil: clearable(instant).describe(
      'Takes it out of the inbox until then, at most a year ahead. Null brings it back now.',
    ),
  })
  .refine((body) => Object.values<unknown>(body).some((value) => value !== undefined), {
    path: ['read'],
    error: 'must be true or false',
  });
