import { randomUUID } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { searchTextOf } from '#platform/text/search';
import { Client } from './client.ts';
import { query } from './postgres.ts';

export const PASSWORD = 'correct horse';
// At bcrypt's lowest cost, so that checking it takes no time.
const PASSWORD_HASH = '$2b$04$yyhCTIiTTwg.OIMsSENLme2K4b1U1JhB0AqCJ2WT69zxrC/HvidCK';
// Outlasts wherever a test moves the clock.
const SIGNED_IN_UNTIL = new Date('2200-01-01');

/** A running server, and what it was started with. */
export interface Site {
  url: string;
  databaseUrl: string;
  jwtSecret: string;
}

export interface Profile {
  id: string;
  name: string;
  email: string;
}

export type Person = Client & Profile & { token: string };

/** Writes an account and its sign-in straight to the database, which spares bcrypt's quarter of a second. */
export async function insertPerson(
  site: Site,
  name = 'Ana',
  { email = `${randomUUID()}@example.com`, timeZone = 'UTC' } = {},
): Promise<Person> {
  const [id, sessionId] = [randomUUID(), randomUUID()];
  await query(
    site.databaseUrl,
    `with account as (
       insert into users (id, name, email, password_hash, time_zone, search_text, created_at)
       values ($1, $2, $3, $4, $5, $6, now()))
     insert into user_sessions (id, user_id, created_at, expires_at) values ($7, $1, now(), $8)`,
    [id, name, email, PASSWORD_HASH, timeZone, searchTextOf(name, email), sessionId, SIGNED_IN_UNTIL],
  );
  const claims = { user_id: id, email, exp: SIGNED_IN_UNTIL.getTime() / 1000 };
  const token = jwt.sign(claims, site.jwtSecret, { issuer: 'taskflow', subject: id, jwtid: sessionId });
  return Object.assign(new Client(site.url, token), { id, name, email, token });
}
