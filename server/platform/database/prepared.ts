import pg from 'pg';
import type { Query } from './orm-driver.ts';

const { DATE, INT8, TIMESTAMPTZ } = pg.types.builtins;
const parseAnyInstant = pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => Date;

// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- the driver's enum lacks the array types
const UUID_ARRAY = 2951 as typeof DATE;
const parseAnyUuids = pg.types.getTypeParser(UUID_ARRAY) as (text: string) => string[];

export const rowTypes = new pg.TypeOverrides();
// A calendar day stays text: as a Date it would shift with the server's time zone.
rowTypes.setTypeParser(DATE, String);
rowTypes.setTypeParser(INT8, Number);
rowTypes.setTypeParser(UUID_ARRAY, (text) => (text === '{}' ? [] : parseAnyUuids(text)));
// JavaScript reads the usual form itself, several times faster than the driver.
rowTypes.setTypeParser(TIMESTAMPTZ, (text) =>
  text.startsWith('2') && text.endsWith('+00') ? new Date(text) : parseAnyInstant(text),
);

/** Filters and selections combine into any number of statements, and each prepared one takes memory in PostgreSQL. */
const MAX_PREPARED = 500;
const namesByConnection = new WeakMap<pg.Client, Map<string, string>>();

function nameFor(connection: pg.Client, text: string): string | undefined {
  let names = namesByConnection.get(connection);
  if (!names) namesByConnection.set(connection, (names = new Map<string, string>()));
  if (!names.has(text) && names.size < MAX_PREPARED) names.set(text, `taskflow_${names.size}`);
  return names.get(text);
}

/** The driver cannot forget one statement, so a full connection is closed, and the next prepares those in use by then. */
export const isFullOfStatements = (connection: pg.Client): boolean =>
  (namesByConnection.get(connection)?.size ?? 0) >= MAX_PREPARED;

export function send(connection: pg.Client, { text, values, isPrepared }: Query): Promise<pg.QueryResult> {
  const name = isPrepared ? nameFor(connection, text) : undefined;
  return connection.query({ name, text, values, types: rowTypes });
}
