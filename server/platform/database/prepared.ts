import pg from 'pg';
import type { Sql } from './sql.ts';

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

// Filters combine into many statements, and each prepared one takes memory on every connection.
const MAX_PREPARED = 500;
const prepared = new Map<string, Prepared>();

interface Prepared {
  name?: string;
  toRow?: (cells: unknown[]) => unknown;
}

function preparedFor(text: string): Prepared {
  const known = prepared.get(text);
  if (known || prepared.size >= MAX_PREPARED) return known ?? {};
  const added = { name: `taskflow_${prepared.size}` };
  prepared.set(text, added);
  return added;
}

/** An object literal gives all of a statement's rows one shape, which V8 makes and reads much faster than the driver's. */
function rowMaker(fields: pg.FieldDef[]): (cells: unknown[]) => unknown {
  const properties = fields.map(({ name }, index) => `${JSON.stringify(name)}: cells[${index}]`);
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the names are those of our own statement, and quoted
  return new Function('cells', `return { ${properties.join()} }`) as (cells: unknown[]) => unknown;
}

export async function runPrepared<Row>(connection: pg.Client, statement: Sql): Promise<Row[]> {
  const { text, values } = statement.toQuery();
  const known = preparedFor(text);
  const { rows, fields } = await connection.query({
    name: known.name,
    text,
    values,
    types: rowTypes,
    rowMode: 'array',
  });
  return rows.map((known.toRow ??= rowMaker(fields))) as Row[];
}
