import { randomUUID } from 'node:crypto';
import pg from 'pg';

const pools = new Map<string, pg.Pool>();

/** Runs SQL past the server, to arrange or inspect what no API reaches. */
export async function query(url: string, text: string, values?: unknown[]): Promise<pg.QueryResultRow[]> {
  let pool = pools.get(url);
  if (!pool) {
    pool = new pg.Pool({ connectionString: url, max: 2, allowExitOnIdle: true });
    // Dropping a database ends its idle connections.
    pool.on('error', () => undefined);
    pools.set(url, pool);
  }
  return (await pool.query(text, values)).rows;
}

const nameOf = (url: string): string => new URL(url).pathname.slice(1);

/** Makes a database, empty or as a copy of another, and returns its URL. */
export async function createDatabase(adminUrl: string, templateUrl?: string): Promise<string> {
  const url = new URL(adminUrl);
  url.pathname = `taskflow_test_${randomUUID().replaceAll('-', '')}`;
  const template = templateUrl ? `template ${nameOf(templateUrl)}` : '';
  await query(adminUrl, `create database ${nameOf(url.href)} ${template}`);
  return url.href;
}

export async function dropDatabase(adminUrl: string, url: string): Promise<void> {
  await query(adminUrl, `drop database ${nameOf(url)} with (force)`);
}
