import type pg from 'pg';
import { BACKGROUND } from '#platform/database/connections';
import type { Database } from '#platform/database/database';
import { JOBS_SCHEMA, MIGRATIONS_TABLE } from '#platform/database/layout';
import { tablesOf } from '#platform/database/migrations';
import { OperatorError } from '#platform/errors';
import { readTables } from './catalogue.ts';
import { type Kind, readDefinitions } from './definitions.ts';

export const ACCOUNTS_TABLE = 'users';

/** Dropping these takes every other kind along. A function goes before the types that its name mentions. */
const STANDALONE: Kind[] = ['function', 'view', 'table', 'sequence', 'type', 'schema'];

/** Refuses a database that has data or a server. From one that was started once, removes what that start made. */
export async function clearTarget(db: Database, client: pg.ClientBase): Promise<void> {
  const tables = (await readTables(client)).map(({ name }) => name);
  const wasStarted = tables.includes(MIGRATIONS_TABLE);
  await refuseData(client, wasStarted ? tables.filter((name) => !isFilledByStarting(db, name)) : tables);
  await refuseServer(client);
  if (!wasStarted) return;

  // The job queue's schema is only emptied, as the role may have been given it and be unable to make it again.
  const definitions = (await readDefinitions(client)).filter(({ name }) => name !== JOBS_SCHEMA);
  const drops = STANDALONE.flatMap((kind) => definitions.filter((each) => each.kind === kind));
  for (const { drop } of drops) if (drop) await client.query(drop);
}

/** All that people make belongs to an account. With none, TaskFlow's other tables hold only its own records. */
function isFilledByStarting(db: Database, table: string): boolean {
  if (table === ACCOUNTS_TABLE) return false;
  return tablesOf(db).includes(table) || table.startsWith(`${JOBS_SCHEMA}.`);
}

async function refuseData(client: pg.ClientBase, tables: string[]): Promise<void> {
  const filled: string[] = [];
  for (const table of tables) {
    if ((await client.query(`select from ${table} limit 1`)).rowCount) filled.push(table);
  }
  if (filled.length === 0) return;
  throw new OperatorError(
    `The database already has data, in ${filled.join(', ')}. The demo counts too. ` +
      'Restore into a new DATA_DIR or a new database, before TaskFlow first starts there.',
  );
}

/** A server would go on with the prepared statements and job numbers of the tables that were there before. */
async function refuseServer(client: pg.ClientBase): Promise<void> {
  const { rowCount } = await client.query(
    'select from pg_stat_activity where datname = current_database() and application_name = $1',
    [BACKGROUND],
  );
  if (rowCount) throw new OperatorError('TaskFlow is running on this database. Stop it, and then restore.');
}
