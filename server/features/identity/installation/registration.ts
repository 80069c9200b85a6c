import { enumType } from '#platform/graphql/decorators';

/** From the loosest to the strictest. */
export const REGISTRATIONS = ['open', 'invite', 'closed'] as const;
export type Registration = (typeof REGISTRATIONS)[number];

export const RegistrationEnum = enumType<Registration>('Registration', 'Who may make an account.', {
  open: 'Anyone who reaches the server.',
  invite: 'Those who hold an invitation link.',
  closed: 'Nobody.',
});

export const stricterOf = (one: Registration, other: Registration): Registration =>
  REGISTRATIONS.indexOf(one) > REGISTRATIONS.indexOf(other) ? one : other;
