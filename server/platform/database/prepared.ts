import pg from 'pg';
import type { Sql } from './sql.ts';

const { DATE, INT8, TIMESTAMPTZ } = pg.types.builtins;
const parseAnyInstant = pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => Date;

export const rowTypes = new pg.TypeOverrides();
// A calendar day stays text: as a Date it would shift with the server's time zone.
rowTypes.setTypeParser(DATE, String);
rowTypes.setTypeParser(INT8, Number);
// JavaScript reads the usual form itself, several times faster than the driver.
rowTypes.setTypeParser(TIMESTAMPTZ, (text) =>
  text.startsWith('2') && text.endsWith('+00') ? new Date(text) : parseAnyInstant(text),
);

// Filters combine into many statements, and each prepared one takes memory on every connection.
const MAX_PREPARED = 500;
const preparedNames = new Map<string, string>();

function nameOf(text: string): string | undefined {
  const known = preparedNames.get(text);
  if (known || preparedNames.size >= MAX_PREPARED) return known;
  const name = `taskflow_${preparedNames.size}`;
  preparedNames.set(text, name);
  return name;
}

export async function runPrepared<Row>(connection: pg.Client, statement: Sql): Promise<Row[]> {
  const { text, values } = statement.toQuery();
  return (await connection.query({ name: nameOf(text), text, values, types: rowTypes })).rows as Row[];
}
