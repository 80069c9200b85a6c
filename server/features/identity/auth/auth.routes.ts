import { z } from 'zod';
import { graphql } from '#generated';
import { route } from '#platform/rest/route';
import { string } from '#platform/validation';
import { profileUpdateInput, restUser } from '#features/identity/users';
import { loginInput, registerInput } from './auth.service.ts';

const tag = 'Authentication';
export const signedIn = z
  .object({
    token: z.string().describe('Good for 24 hours.'),
    refresh_token: z
      .string()
      .describe('Gets a new token from `POST /api/auth/renew`, for as long as the sign-in lasts.'),
    user: restUser,
  })
  .meta({ id: 'SignIn' });

graphql(`
  fragment RestAuthPayload on AuthPayload {
    token
    refresh_token: refreshToken
    user {
      ...RestUser
    }
  }
`);

const account = z.object({ user: restUser });

export const authRoutes = [
  route({
    method: 'POST',
    path: '/api/auth/register',
    name: 'register',
    tag,
    summary: 'Make an account and sign in to it',
    public: true,
    status: 201,
    body: registerInput,
    example: { name: 'New User', email: 'new@example.com', password: 'a long passphrase' },
    response: signedIn,
    operation: graphql(`
      mutation Register($input: RegisterInput!) {
        register(input: $input) {
          ...RestAuthPayload
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ register }) => register,
  }),
  route({
    method: 'POST',
    path: '/api/auth/login',
    name: 'login',
    tag,
    summary: 'Sign in',
    public: true,
    body: loginInput,
    example: { email: 'test@example.com', password: 'password123' },
    response: signedIn,
    operation: graphql(`
      mutation Login($input: LoginInput!) {
        login(input: $input) {
          ...RestAuthPayload
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ login }) => login,
  }),
  route({
    method: 'POST',
    path: '/api/auth/refresh',
    name: 'refresh',
    tag,
    summary: 'Extend this sign-in, and get a token for the next 24 hours',
    response: signedIn,
    operation: graphql(`
      mutation Refresh {
        refresh {
          ...RestAuthPayload
        }
      }
    `),
    reply: ({ refresh }) => refresh,
  }),
  route({
    method: 'POST',
    path: '/api/auth/renew',
    name: 'renewSignIn',
    tag,
    summary: 'Extend a sign-in with its refresh token, also after its token has expired',
    public: true,
    body: z.object({ refreshToken: string().min(1, 'is required') }),
    example: { refresh_token: 'from-the-sign-in' },
    response: signedIn,
    operation: graphql(`
      mutation RenewSignIn($refreshToken: String!) {
        signInRenew(refreshToken: $refreshToken) {
          ...RestAuthPayload
        }
      }
    `),
    variables: ({ body }) => body,
    reply: ({ signInRenew }) => signInRenew,
  }),
  route({
    method: 'POST',
    path: '/api/auth/logout',
    name: 'logout',
    tag,
    summary: 'End this sign-in',
    operation: graphql(`
      mutation Logout {
        logout
      }
    `),
  }),
  route({
    method: 'GET',
    path: '/api/auth/me',
    name: 'getMe',
    tag,
    summary: 'Get the person who is signed in',
    response: account,
    operation: graphql(`
      query GetMe {
        user: me {
          ...RestUser
        }
      }
    `),
    reply: (data) => data,
  }),
  route({
    method: 'PATCH',
    path: '/api/auth/me',
    name: 'updateMe',
    tag,
    summary: 'Change your name, time zone or language',
    body: profileUpdateInput,
    example: { time_zone: 'Europe/Berlin' },
    response: account,
    operation: graphql(`
      mutation UpdateMe($input: ProfileUpdateInput!) {
        profileUpdate(input: $input) {
          user {
            ...RestUser
          }
        }
      }
    `),
    variables: ({ body }) => ({ input: body }),
    reply: ({ profileUpdate }) => profileUpdate,
  }),
];
