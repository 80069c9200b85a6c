import { createHash, randomUUID } from 'node:crypto';
import { Client } from './client.ts';
import { PASSWORD, type Profile } from './people.ts';
import { query } from './postgres.ts';

type Database = { databaseUrl: string };

export async function makeAdministrator<Who extends Profile>(site: Database, person: Who): Promise<Who> {
  await query(site.databaseUrl, 'update users set is_administrator = true where id = $1', [person.id]);
  return person;
}

/** The token of a reset link, for tests that are not about how it is delivered. */
export async function makeResetToken(site: Database, { id }: Profile, token: string = randomUUID()) {
  const digest = createHash('sha256').update(token).digest('hex');
  await query(site.databaseUrl, `insert into password_resets values ($1, $2, '2200-01-01')`, [digest, id]);
  return token;
}

export const tryLogin = ({ url }: { url: string }, email: string, password = PASSWORD, headers = {}) =>
  new Client(url).rest('POST', '/api/auth/login', { email, password }, headers);

export const DEMO = { email: 'test@example.com', password: 'password123' };

export const signInAsDemo = async ({ url }: { url: string }) =>
  new Client(url, (await tryLogin({ url }, DEMO.email, DEMO.password)).body.token);

/** A further sign-in of the same person. */
export async function signInAgain({ url, email }: Client & Profile, userAgent = 'node') {
  return new Client(url, (await tryLogin({ url }, email, PASSWORD, { 'user-agent': userAgent })).body.token);
}

export const isSignedIn = async (client: Client) => (await client.rest('GET', '/api/auth/me')).status === 200;
