import { z } from 'zod';
import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { mailPreferencesInput } from './mail-preferences.service.ts';

const shared = {
  path: '/api/mail-preferences',
  tag: 'Notifications',
  response: mailPreferencesInput
    .required()
    .extend({ available: z.boolean().describe('Whether this installation sends mail at all.') })
    .meta({
      id: 'MailPreferences',
      examples: [{ assigned: true, mentioned: true, commented: false, due: true, available: true }],
    }),
} as const;

graphql(`
  fragment RestMailPreferences on MailPreferences {
    assigned
    mentioned
    commented
    due
    available
  }
`);

export const mailPreferencesRoutes = [
  route({
    ...shared,
    method: 'GET',
    name: 'getMailPreferences',
    summary: 'Read which notifications are also mailed to you',
    operation: graphql(`
      query GetMailPreferences {
        mailPreferences {
          ...RestMailPreferences
        }
      }
    `),
    reply: ({ mailPreferences }) => mailPreferences,
  }),
  route({
    ...shared,
    method: 'PATCH',
    name: 'updateMailPreferences',
    summary: 'Change which notifications are also mailed to you',
    body: mailPreferencesInput,
    example: { commented: false },
    operation: graphql(`
      mutation UpdateMailPreferences($input: MailPreferencesInput!) {
        mailPreferencesUpdate(input: $input) {
          mailPreferences {
            ...RestMailPreferences
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ mailPreferencesUpdate }) => mailPreferencesUpdate.mailPreferences,
  }),
];
