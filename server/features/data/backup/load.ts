import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { differenceBy, intersectionBy, partition, sortBy } from 'es-toolkit';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { messageOf } from '#platform/errors';
import type { BackupReader, Manifest } from './backup-file.ts';
import { readTables, type Table, withColumns } from './catalogue.ts';
import { type Definition, type Kind, KINDS, labelOf, readDefinitions } from './definitions.ts';
import type { Summary } from './summary.ts';

const BEFORE_ROWS: Kind[] = ['schema', 'extension', 'type', 'sequence', 'table', 'column', 'function'];

/**
 * Dropped while the rows go in, which an owner may do where switching them off takes a superuser.
 * So the order of rows does not matter, no trigger counts a row twice, and each index is built once.
 */
const SET_ASIDE: Kind[] = ['view contents', 'index', 'constraint', 'trigger'];

type Failed = Definition & { reason: string };

/**
 * Fills a database that has the backup's migrations. What those do not make, such as the job queue and the
 * tables of plugins, is made from the backup's definitions.
 */
export async function load(client: pg.ClientBase, file: BackupReader, manifest: Manifest): Promise<Summary> {
  const present = await readDefinitions(client);
  const missing = differenceBy(manifest.definitions, present, labelOf);
  const setAside = present.filter(({ kind }) => SET_ASIDE.includes(kind));
  for (const { drop } of setAside.toReversed()) if (drop) await client.query(drop);
  // A migration may have put in rows, which the backup has too.
  for (const { name } of intersectionBy(await readTables(client), manifest.tables, (table) => table.name)) {
    await client.query(`truncate only ${name}`);
  }

  const [early, late] = partition(missing, ({ kind }) => BEFORE_ROWS.includes(kind));
  const failed = await createAll(client, early);
  // A function may need a view, which comes later. An extension matters only if something else needs it.
  const functions = failed.filter(({ kind }) => kind === 'function');
  const extensions = failed.filter(({ kind }) => kind === 'extension');
  if (failed.length > functions.length + extensions.length) throw failureOf(failed);

  let rows = 0;
  for (const table of manifest.tables) rows += await copyInto(client, table, file);
  for (const { name, lastValue, isCalled } of manifest.sequences) {
    await client.query('select setval($1, $2, $3)', [name, lastValue, isCalled]);
  }

  const stillFailed = await createAll(client, [...functions, ...setAside, ...late]);
  if (stillFailed.length > 0) throw failureOf([...extensions, ...stillFailed]);
  await client.query(`analyze ${manifest.tables.map(({ name }) => name).join(', ')}`);
  return { tables: manifest.tables.length, rows, leftOut: extensions.map(explain) };
}

async function copyInto(client: pg.ClientBase, table: Table, file: BackupReader): Promise<number> {
  const copy = client.query(copyStreams.from(`copy ${withColumns(table)} from stdin`));
  await pipeline(Readable.from(file.rows(), { objectMode: false }), copy).catch((cause: unknown) => {
    throw new Error(`table ${table.name}: ${messageOf(cause)}`, { cause });
  });
  return copy.rowCount;
}

/** Any object may need any other, so those that fail are tried again while others succeed. Returns the rest. */
async function createAll(client: pg.ClientBase, definitions: Definition[]): Promise<Failed[]> {
  const failed: Failed[] = [];
  for (const definition of sortBy(definitions, [({ kind }) => KINDS.indexOf(kind)])) {
    await client.query('savepoint definition');
    await client.query(definition.create).catch(async (error: unknown) => {
      failed.push({ ...definition, reason: messageOf(error) });
      await client.query('rollback to definition');
    });
    await client.query('release definition');
  }
  return failed.length < definitions.length ? createAll(client, failed) : failed;
}

const explain = (failed: Failed): string => `${labelOf(failed)}: ${failed.reason}`;

/** The first few are the cause, and the rest follow from them. */
const failureOf = (failed: Failed[]): Error => new Error(failed.slice(0, 3).map(explain).join('; '));
