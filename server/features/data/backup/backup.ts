import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Database } from '#platform/database/database';
import { MIGRATIONS_TABLE } from '#platform/database/layout';
import { messageOf, OperatorError } from '#platform/errors';
import { version } from '#platform/version';
import { END_OF_TABLE, headOf, type Manifest } from './backup-file.ts';
import { prepareToCopy, readSequences, readTables, readUncovered, withColumns } from './catalogue.ts';
import { readDefinitions } from './definitions.ts';
import type { Summary } from './summary.ts';
import { ACCOUNTS_TABLE } from './target.ts';

// Attachments are most of the bytes, and higher levels spend much time on them for little.
const GZIP_LEVEL = 2;

/** Streams the whole database as it is at one instant, and holds up no reader or writer. */
export async function writeBackup(db: Database, output: Writable, signal?: AbortSignal): Promise<Summary> {
  const client = await db.openConnection();
  try {
    await beginSnapshot(client);
    const manifest = await readManifest(client);
    const summary = { tables: manifest.tables.length, rows: 0, leftOut: await readUncovered(client) };

    async function* contents(): AsyncGenerator<string | Buffer> {
      yield headOf(manifest);
      for (const table of manifest.tables) {
        const rows = client.query(copyStreams.to(`copy ${withColumns(table)} to stdout`));
        // The library reports an error without ending its stream, and also once nobody reads it.
        yield* rows.on('error', (error) => rows.destroy(error));
        yield END_OF_TABLE;
        summary.rows += rows.rowCount;
      }
    }
    await pipeline(contents, createGzip({ level: GZIP_LEVEL, chunkSize: 256 * 1024 }), output, { signal });
    return summary;
  } catch (cause) {
    throw new OperatorError(`The backup failed: ${messageOf(cause)}`, { cause });
  } finally {
    await client.end();
  }
}

async function beginSnapshot(client: pg.Client): Promise<void> {
  await prepareToCopy(client, 'session');
  const tables = (await readTables(client)).map(({ name }) => name);
  if (!tables.includes(ACCOUNTS_TABLE)) {
    throw new Error('the database holds no TaskFlow installation. Check DATABASE_URL and DATA_DIR.');
  }
  await client.query('begin isolation level repeatable read, read only');
  // Before the first query takes the snapshot: a table that a migration rewrote since would look empty.
  await client.query(`lock table ${tables.join(', ')} in access share mode`);
}

async function readManifest(client: pg.Client): Promise<Manifest> {
  const tables = await readTables(client);
  // The Go service's database has none until it is adopted.
  const applied = tables.some(({ name }) => name === MIGRATIONS_TABLE)
    ? (await client.query<{ name: string }>(`select name from ${MIGRATIONS_TABLE} order by name`)).rows
    : [];
  return {
    release: version,
    createdAt: new Date().toISOString(),
    migrations: applied.map(({ name }) => name),
    definitions: (await readDefinitions(client)).map(({ drop: _, ...definition }) => definition),
    sequences: await readSequences(client),
    tables,
  };
}
