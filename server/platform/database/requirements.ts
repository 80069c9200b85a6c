import type pg from 'pg';
import { OperatorError } from '../errors.ts';
import { EXTENSIONS, type Layout } from './layout.ts';

const OLDEST_VERSION = 15;

/** The names are quoted, ready for a statement. */
export interface Server {
  version: number;
  database: string;
  role: string;
  encoding: string;
  isStandby: boolean;
  isReadOnly: boolean;
  skipsTriggers: boolean;
  /** Extensions that the database lacks and the server cannot install. */
  unavailable: string[];
}

const SERVER = `
  select current_setting('server_version_num')::int / 10000 as version,
    quote_ident(current_database()) as database, quote_ident(current_user) as role,
    current_setting('server_encoding') as encoding, pg_is_in_recovery() as "isStandby",
    current_setting('default_transaction_read_only')::boolean as "isReadOnly",
    current_setting('session_replication_role') = 'replica' as "skipsTriggers",
    array(select unnest($1::text[]) except select extname::text from pg_extension
      except select name::text from pg_available_extensions) as unavailable`;

export async function readServer(client: pg.ClientBase): Promise<Server> {
  return (await client.query<Server>(SERVER, [EXTENSIONS])).rows[0] as Server;
}

export const encodingProblem = ({ database, encoding }: Server): string | undefined =>
  encoding === 'UTF8'
    ? undefined
    : `The database ${database} has the encoding ${encoding}, and TaskFlow needs UTF8. Make one with ` +
      `CREATE DATABASE … ENCODING 'UTF8' LOCALE 'C.UTF-8' TEMPLATE template0, ` +
      'and move any data there with taskflow backup and taskflow restore.';

/** Refuses, with the remedy, what no setting of a connection should or can mend. A backup needs none of it. */
export function checkServer(server: Server, layout: Layout): void {
  const problem = problemOf(server, layout);
  if (problem) throw new OperatorError(problem);
}

function problemOf(server: Server, layout: Layout): string | undefined {
  const { version, database, role, unavailable } = server;
  const alterRole = `ALTER ROLE ${role} IN DATABASE ${database} SET`;
  if (version < OLDEST_VERSION) {
    return `DATABASE_URL leads to PostgreSQL ${version}, and TaskFlow needs ${OLDEST_VERSION} or later`;
  }
  if (server.isStandby) return 'DATABASE_URL leads to a read-only standby. Point it at the primary.';
  // Not overruled, as it is how people and hosting services stop all writes.
  if (server.isReadOnly) {
    return `The database ${database} is read-only. To allow writes, run: ${alterRole} default_transaction_read_only = off;`;
  }
  if (server.skipsTriggers) {
    return `Triggers and foreign keys are switched off. As a superuser, run: ${alterRole} session_replication_role = origin;`;
  }
  if (unavailable.length > 0) {
    return `The PostgreSQL server lacks ${unavailable.join(' and ')}. Install its contrib package, such as postgresql-contrib.`;
  }
  // An installation that is already there must go on opening. It gets a warning.
  return isInstalled(layout) ? undefined : encodingProblem(server);
}

export const isInstalled = ({ hasTables, migrationsSchema }: Layout): boolean =>
  hasTables && migrationsSchema !== undefined;
