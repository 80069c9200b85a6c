import { z } from 'zod';
import { isTimeZone } from '#platform/calendar';
import { LANGUAGES } from '#platform/text/language';
import { name, oneOf, string, text } from '#platform/validation';
import { fitsBcrypt, MAX_PASSWORD_BYTES } from './passwords.ts';

const ADDRESS = /^[^\s\p{Cc}@<>,;]+@[^\s\p{Cc}@<>,;.]+(\.[^\s\p{Cc}@<>,;.]+)*$/u;

/** An email as typed. Its letter case never matters. */
export const typedEmail = text(254, string().trim().toLowerCase().min(1, 'is required'));

/**
 * Compare emails by this. An accent has two spellings. So has the lower case of a final Σ and of İ, and the Go service
 * stored the ones that JavaScript does not give.
 */
export const emailKey = (email: string): string =>
  email.toLowerCase().normalize().replaceAll('ς', 'σ').replaceAll('i\u0307', 'i');

export const typedPassword = string().min(1, 'is required');

export const newEmail = typedEmail
  .refine((email) => ADDRESS.test(email), 'is invalid')
  .meta({ format: 'email' });

export const newPassword = typedPassword
  .min(8, 'must be at least 8 characters')
  .refine(fitsBcrypt, `must be at most ${MAX_PASSWORD_BYTES} bytes`)
  .describe(`At least 8 characters, and at most ${MAX_PASSWORD_BYTES} bytes.`);

export const newUserInput = z.object({ name: name(), email: newEmail, password: newPassword });

export const profileUpdateInput = z.object({
  name: name('cannot be empty').optional(),
  timeZone: string('cannot be empty').refine(isTimeZone, 'is not a known time zone').optional(),
  timeZoneFollowsDevice: z
    .boolean('must be true or false')
    .optional()
    .describe(
      'Whether the app keeps the time zone that of the device. A time zone sent without it turns it off.',
    ),
  language: oneOf(LANGUAGES).optional(),
});
