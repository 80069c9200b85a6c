import { z } from 'zod';
import { graphql } from '#generated';
import type { RestInstallationFragment } from '#generated/graphql';
import { route, toRestEnum } from '#platform/rest/route';
import { REGISTRATIONS } from './registration.ts';

export const restInstallation = z
  .object({
    registration: z.enum(REGISTRATIONS),
    registration_limit: z.enum(REGISTRATIONS).describe('The most that an administrator may allow.'),
    can_send_mail: z.boolean(),
  })
  .meta({
    id: 'Installation',
    examples: [{ registration: 'invite', registration_limit: 'open', can_send_mail: true }],
  });

graphql(`
  fragment RestInstallation on Installation {
    registration
    registrationLimit
    canSendMail
  }
`);

export const toRestInstallation = (facts: RestInstallationFragment): z.output<typeof restInstallation> => ({
  registration: toRestEnum(facts.registration),
  registration_limit: toRestEnum(facts.registrationLimit),
  can_send_mail: facts.canSendMail,
});

export const installationRoutes = [
  route({
    method: 'GET',
    path: '/api/installation',
    name: 'getInstallation',
    tag: 'Authentication',
    summary: 'Learn whether registration is open and mail is set up',
    public: true,
    response: restInstallation,
    operation: graphql(`
      query GetInstallation {
        installation {
          ...RestInstallation
        }
      }
    `),
    reply: ({ installation }) => toRestInstallation(installation),
  }),
];
