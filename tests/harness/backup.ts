import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { inject } from 'vitest';
import { Database } from '#platform/database/database';
import { createLogger } from '#platform/log';
import { BackupReader, restoreBackup, writeBackup } from '#features/data/backup';
import { entities } from '../../server/app.ts';
import { query } from './postgres.ts';
import { cleanUp, freshDatabase, freshFolder } from './scope.ts';

export async function withDatabase(url: string, work) {
  const db = await Database.connect(url, entities, createLogger('silent'));
  return work(db).finally(() => db.close());
}

/** The file's bytes. The backup is held up at its first bytes for as long as `meanwhile` takes. */
export async function backUp(url: string, meanwhile?: () => Promise<unknown>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const output = new Writable({
    write(chunk, _, done) {
      if (chunks.push(chunk) === 1 && meanwhile) meanwhile().then(() => done(), done);
      else done();
    },
  });
  await withDatabase(url, (db) => writeBackup(db, output));
  return Buffer.concat(chunks);
}

export async function restore(url: string, bytes: Buffer) {
  const file = new BackupReader(createReadStream(join(freshFolder({ bytes }), 'bytes')), 'The file');
  const manifest = await file.manifest();
  return withDatabase(url, (db) => restoreBackup(db, file, manifest));
}

/** An empty database, as a hosting service hands one out: its owner is no superuser. */
export async function hostedDatabase(): Promise<string> {
  const { adminUrl } = inject('postgres');
  const role = `owner_${randomUUID().replaceAll('-', '')}`;
  await query(adminUrl, `create role ${role} login password '${role}'`);
  cleanUp(() => query(adminUrl, `drop role ${role}`));
  const url = new URL(await freshDatabase({ empty: true }));
  await query(adminUrl, `alter database ${url.pathname.slice(1)} owner to ${role}`);
  return Object.assign(url, { username: role, password: role }).href;
}

const OURS = `!~ '^(pg_|information_schema)'`;

/** A count and a digest of the rows of each table, read without the code that is tested. */
export async function rowsIn(url: string) {
  const tables = await query(
    url,
    `select oid::regclass::text as name from pg_class
     where relkind in ('r', 'm') and relnamespace::regnamespace::text ${OURS}`,
  );
  const contents = {};
  for (const { name } of tables) {
    [contents[name]] = await query(
      url,
      `select count(*)::int, md5(string_agg(row, '' order by row collate "C")) from ${name} t, concat(to_jsonb(t)) as row`,
    );
  }
  return contents;
}

/** Every column, index, constraint, trigger, view, function and sequence, as sorted lines. */
export async function structureOf(url: string): Promise<string[]> {
  const rows = await query(
    url,
    `select concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default, collation_name,
       identity_generation, generation_expression) as line from information_schema.columns where table_schema ${OURS}
     union all select indexdef from pg_indexes where schemaname ${OURS}
     union all select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid)) from pg_constraint
       where contype <> 'n' and connamespace::regnamespace::text ${OURS}
     union all select concat(pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
     union all select viewname || definition from pg_views where schemaname ${OURS}
     union all select proname || prosrc from pg_proc where pronamespace::regnamespace::text ${OURS}
     union all select concat_ws(' ', sequencename, data_type, start_value, last_value) from pg_sequences`,
  );
  return rows.map(({ line }) => line).sort();
}
