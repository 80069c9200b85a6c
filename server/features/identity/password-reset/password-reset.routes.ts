import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { signedIn } from '#features/identity/auth';
import { resetInput, resetRequestInput } from './password-reset.service.ts';

const tag = 'Authentication';

export const passwordResetRoutes = [
  route({
    method: 'POST',
    path: '/api/auth/forgot-password',
    name: 'requestPasswordReset',
    tag,
    summary: 'Have a reset link mailed; the answer is the same for an unknown email',
    public: true,
    body: resetRequestInput,
    example: { email: 'test@example.com' },
    operation: graphql(`
      mutation RequestPasswordReset($email: String!) {
        passwordResetRequest(email: $email)
      }
    `),
    variables: ({ body }) => body,
  }),
  route({
    method: 'POST',
    path: '/api/auth/reset-password',
    name: 'resetPassword',
    tag,
    summary: 'Set a password with a reset link, end all sign-ins and start a new one',
    public: true,
    body: resetInput,
    example: { token: 'from-the-link', password: 'a long passphrase' },
    response: signedIn,
    operation: graphql(`
      mutation ResetPassword($input: PasswordResetInput!) {
        passwordReset(input: $input) {
          ...RestAuthPayload
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ passwordReset }) => passwordReset,
  }),
];
