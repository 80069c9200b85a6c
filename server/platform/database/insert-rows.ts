import { noop, snakeCase } from 'es-toolkit';
import { sql, trusted } from './sql.ts';
import type { Store } from './transaction.ts';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 1_000_000;

/**
 * Inserts rows that all have the same properties, named as an entity's are. It takes them from `rows` a batch at a
 * time, while PostgreSQL stores the batch before, and other requests run in between. Use it inside a transaction.
 */
export async function insertRows(db: Store, table: string, rows: Iterable<object>): Promise<void> {
  let storing: Promise<void> | undefined;
  for (const batch of batchesOf(rows)) {
    await storing;
    storing = insertBatch(db, table, batch);
    // Its failure is met at the next `await`, unless `rows` throws first.
    storing.catch(noop);
    // Lets the statement leave before the next batch is made.
    await new Promise(setImmediate);
  }
  await storing;
}

interface Batch {
  columns: string[];
  /** A JSON object for each row, by column. */
  rows: string[];
  isFull: boolean;
}

function* batchesOf(rows: Iterable<object>): Generator<Batch> {
  let names: [property: string, column: string][] | undefined;
  let [texts, size]: [string[], number] = [[], 0];
  const batch = (isFull: boolean): Batch => ({
    columns: names?.map(([, column]) => column) ?? [],
    rows: texts,
    isFull,
  });

  for (const row of rows as Iterable<Record<string, unknown>>) {
    names ??= Object.keys(row).map((property) => [property, snakeCase(property)]);
    const byColumn: Record<string, unknown> = {};
    for (const [property, column] of names) byColumn[column] = row[property];
    const text = JSON.stringify(byColumn);
    texts.push(text);
    size += text.length;
    if (texts.length < BATCH_ROWS && size < BATCH_CHARACTERS) continue;
    yield batch(true);
    [texts, size] = [[], 0];
  }
  if (texts.length > 0) yield batch(false);
}

async function insertBatch(db: Store, table: string, { columns, rows, isFull }: Batch): Promise<void> {
  const [name, list] = [trusted(table), trusted(columns.join(', '))];
  await db.rows(sql`
    insert into ${name} (${list})
    select ${list} from json_populate_recordset(null::${name}, ${`[${rows.join()}]`})`);
  // A foreign key's check that was planned while the table was small would scan it for every row to come.
  if (isFull) await db.rows(sql`discard plans`);
}
