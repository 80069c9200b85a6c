import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Migrations } from '#platform/database/migrations';
import { writeBackup, writePrivateFile } from '#features/data/backup';
import {
  editTask,
  freshDatabase,
  freshFolder,
  makeAttachment,
  makeBoard,
  makeTask,
  PIXEL,
  query,
  runTaskflow,
  send,
  setMember,
  startApp,
  transfer,
} from '#harness';
import { backUp, hostedDatabase, restore, rowsIn, structureOf, withDatabase } from '#harness/backup';

const sqlFile = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const pluginRunning = (name, statements) => `export default {
  name: '${name}', version: '1.0.0', init() {},
  migrations: [{ id: '20270101000000-create', up: (db) => db.query(${JSON.stringify(statements)}) }],
};`;
const withPlugin = (name, statements) => ({
  PLUGINS_ENABLED: 'true',
  PLUGINS_DIR: freshFolder({ [`${name}.mjs`]: pluginRunning(name, statements) }),
});
const KIT = withPlugin('kit', sqlFile('backup-plugin.sql'));

const source = await startApp(KIT);
const [ana, ben] = [await source.person('Ana'), await source.person('Bénédicte')];
const board = await makeBoard(ana, ['Dig', 'Sow', 'Weed', 'Harvest']);
const [dig, sow, weed] = board.tasks;
// More than the streams hold, so that a backup which is held up has not yet reached the later tables.
const PHOTO = randomBytes(4_000_000);
const photo = await makeAttachment(ana, dig, 'Photo.raw', PHOTO);
await setMember(ana, board, ben, 'editor');
await editTask(ben, dig, { parent_id: sow.id, assignee_id: ben.id, description: 'One\n\\.\n\tTwo 日本' });
await send(ana, 'DELETE', `/tasks/${weed.id}`);
await send(ana, 'POST', `${board.path}/labels`, { name: 'Spring' });
await send(ana, 'POST', `${board.path}/views`, { name: 'Mine', query: 'assignee=me' });
await send(ana, 'POST', '/tokens', { name: 'Report' });
const comment = await send(ana, 'POST', `/tasks/${dig.id}/comments`, { body: 'Deep' });
await send(ben, 'PUT', `/comments/${comment.id}/reactions/heart`);
await transfer(ana, '/api/auth/me/picture', { body: PIXEL });
await source.sql(`select graphile_worker.add_job('later', '{"a": 1}', run_at => '2200-01-01')`);
await source.server.stop();

const [rows, structure] = [await rowsIn(source.databaseUrl), await structureOf(source.databaseUrl)];
const backup = await backUp(source.databaseUrl, async () => {
  const server = await source.startAnother();
  await makeTask(server.as(ana), board, { title: 'Too late' });
  await editTask(server.as(ana), sow, { title: 'Renamed too late' });
  await server.person('Latecomer');
  await server.server.stop();
});

const edited = (from, to) =>
  gzipSync(Buffer.from(gunzipSync(backup).toString().replace(from, to)), { level: 0 });

describe('a backup taken amid writes', () => {
  it('restores every table as it was at its start, with no superuser and no plugin', async () => {
    const url = await hostedDatabase();
    const summary = await restore(url, backup);

    expect(await rowsIn(url)).toEqual(rows);
    expect(await structureOf(url)).toEqual(structure);
    expect(summary).toMatchObject({ applied: [], leftOut: [] });
    expect(rows).toMatchObject({ tasks: { count: 4 }, kit_eggs: { count: 3 }, kit_cached: { count: 1 } });
    expect(rows).toMatchObject({ comment_reactions: { count: 1 }, profile_pictures: { count: 1 } });
    expect((await rowsIn(source.databaseUrl)).tasks.count).toBe(5);

    const app = await startApp({ DATABASE_URL: url, ...KIT });
    const download = await transfer(app.as(ben), `/api/attachments/${photo.id}/content`);
    expect(PHOTO.equals(Buffer.from(await download.arrayBuffer()))).toBe(true);
    await makeTask(app.as(ana), board);
    expect(await app.sql('select tasks from kit_counts')).toEqual([{ tasks: 5 }]);
    expect(
      await app.sql(`select task_identifier from graphile_worker.jobs where run_at > '2199-01-01'`),
    ).toEqual([{ task_identifier: 'later' }]);
    expect(app.logs.filter(({ msg }) => msg === 'plugin started')).toHaveLength(1);
  });

  it('replaces what a first start made, once that server has stopped', async () => {
    const DATABASE_URL = await hostedDatabase();
    const app = await startApp({
      DATABASE_URL,
      ...withPlugin('other', 'create schema other; create table other.notes (id uuid references tasks)'),
    });
    await expect(restore(DATABASE_URL, backup)).rejects.toThrow('TaskFlow is running on this database');

    await app.server.stop();
    await restore(DATABASE_URL, backup);
    expect(await rowsIn(DATABASE_URL)).toEqual(rows);
    expect(await structureOf(DATABASE_URL)).toEqual(structure);
  });

  it("moves into a role's own schema and out again, whatever the servers' formats", async () => {
    const [hosted, plain] = [await hostedDatabase(), await freshDatabase({ empty: true })];
    await query(
      hosted,
      `create schema authorization current_user;
       alter role current_user set DateStyle = 'SQL, DMY';
       alter role current_user set IntervalStyle = sql_standard;
       alter role current_user set extra_float_digits = 0`,
    );
    await restore(hosted, backup);
    await restore(plain, await backUp(hosted));
    expect(await rowsIn(plain)).toEqual(rows);
  });
});

describe("an older release's backup", () => {
  it.each([0, 4])("of the Go service's database, with %i migrations, comes back upgraded", async (count) => {
    const [old, url] = [await freshDatabase({ empty: true }), await hostedDatabase()];
    await query(old, sqlFile('go-original.sql'));
    const names = await withDatabase(old, (db) => new Migrations(db).names());
    if (count > 0) {
      await withDatabase(old, (db) => new Migrations(db).transaction((_, up) => up(names.slice(0, count))));
    }

    const { applied } = await restore(url, await backUp(old));
    expect(applied).toEqual(names.slice(count));

    await withDatabase(old, (db) => new Migrations(db).up());
    const [restored, upgraded] = [await rowsIn(url), await rowsIn(old)];
    for (const table of ['users', 'user_sessions', 'installation', 'schema_migrations']) {
      expect(restored[table]).toEqual(upgraded[table]);
    }
    const tasks =
      'select id, number, title, description, status, due_date, updated_at from tasks order by id';
    expect(await query(url, tasks)).toEqual(await query(old, tasks));
    expect(restored.tasks.count).toBe(1101);
    expect(await structureOf(url)).toEqual(await structureOf(old));
  });
});

describe('a restore', () => {
  const flipped = (at) => Buffer.from(backup).fill(backup.at(at) ^ 1, at, at + 1);

  it.each([
    ['an empty file', () => Buffer.alloc(0), /^The file is truncated/],
    ['another kind of file', () => Buffer.from('title,status\n'), /^The file is not a TaskFlow backup$/],
    ['another gzip', () => gzipSync('create table tasks ();'), /^The file is not a TaskFlow backup$/],
    ['a cut in the head', () => backup.subarray(0, 500), /^The file is truncated/],
    ['a cut in the rows', () => backup.subarray(0, backup.length / 2), /^The file is truncated/],
    ['a cut in the checksum', () => backup.subarray(0, -1), /^The file is truncated/],
    ['a lost table', () => edited(/\n\\\.\n$/, ''), /^The file is truncated/],
    ['a flipped bit in the rows', () => flipped(2_000_000), /^The file is damaged/],
    ['a flipped bit in the checksum', () => flipped(backup.length - 6), /^The file is damaged/],
    ['a newer format', () => edited('format 1', 'format 2'), /newer release.*format 2/],
    ['a newer version', () => edited(/"release":".*?"/, '"release":"99.0.0"'), /newer release.*99\.0\.0/],
    [
      'a newer migration',
      () => edited('"migrations":[', '$&"29990101000000-future",'),
      /newer release.*29990101000000-future/,
    ],
    [
      'a row that does not fit',
      () => edited('\tNaN\t', '\theavy\t'),
      /nothing was changed: table kit_eggs: invalid input syntax/,
    ],
    [
      'a row whose parent is missing',
      () => edited('2030\t2\n', '2030\t77\n'),
      /nothing was changed: constraint kit_log .*violates foreign key/,
    ],
  ])('refuses %s, and leaves the database empty', async (_, bytes, message) => {
    const url = await freshDatabase({ empty: true });
    await expect(restore(url, bytes())).rejects.toThrow(message);
    expect(await structureOf(url)).toEqual([]);
  });

  it('that fails leaves what a first start made', async () => {
    const url = await freshDatabase();
    const before = [await rowsIn(url), await structureOf(url)];
    await expect(restore(url, backup.subarray(0, -1))).rejects.toThrow('is truncated');
    expect([await rowsIn(url), await structureOf(url)]).toEqual(before);
  });

  it("refuses a database with data, be it the demo's or another program's", async () => {
    const [demo, foreign] = [await startApp({ SEED_DEMO: 'on' }), await freshDatabase()];
    await demo.server.stop();
    await query(foreign, 'create table invoices as select 1 as number');

    for (const [url, table] of [
      [demo.databaseUrl, 'users'],
      [foreign, 'invoices'],
    ]) {
      const before = await rowsIn(url);
      await expect(restore(url, backup)).rejects.toThrow(`The database already has data, in ${table}.`);
      expect(await rowsIn(url)).toEqual(before);
    }
  });

  it('goes on without an extension that nothing needs, and says so', async () => {
    const extension = { kind: 'extension', name: 'absent', create: 'create extension absent' };
    const bytes = edited('"definitions":[', `$&${JSON.stringify(extension)},`);
    const { leftOut } = await restore(await freshDatabase({ empty: true }), bytes);
    expect(leftOut).toEqual([expect.stringMatching(/^extension absent: .*not available/)]);
  });
});

describe('a backup', () => {
  it('that fails keeps the earlier file, and leaves no other', async () => {
    const folder = freshFolder({ 'nightly.gz': 'earlier' });
    const url = source.databaseUrl;
    const cutOff = (file) =>
      withDatabase(url, (db) => {
        const interrupt = new AbortController();
        file.once('drain', () => interrupt.abort());
        return writeBackup(db, file, interrupt.signal);
      });
    await expect(writePrivateFile(join(folder, 'nightly.gz'), cutOff)).rejects.toThrow('The backup failed');
    expect(readdirSync(folder)).toEqual(['nightly.gz']);
    expect(readFileSync(join(folder, 'nightly.gz'), 'utf8')).toBe('earlier');

    await expect(writePrivateFile(folder, cutOff)).rejects.toThrow('is not a plain file');
    await expect(writePrivateFile(join(folder, 'no/such'), cutOff)).rejects.toThrow('cannot be written');
  });

  it('fails when its connection is lost, and on a database that is not TaskFlow’s', async () => {
    const terminate = () =>
      source.sql(`select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and application_name = 'taskflow background'`);
    await expect(backUp(source.databaseUrl, terminate)).rejects.toThrow('The backup failed');
    await expect(backUp(await freshDatabase({ empty: true }))).rejects.toThrow(
      'holds no TaskFlow installation',
    );
  });

  it('names the objects that it cannot hold', async () => {
    const url = await freshDatabase();
    await query(
      url,
      'create policy hide on tasks using (false); create aggregate glue(text) (sfunc = textcat, stype = text)',
    );
    const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
    const { leftOut } = await withDatabase(url, (db) => writeBackup(db, nowhere));
    expect(leftOut).toEqual(['function glue(text)', 'policy hide on table tasks']);
  });
});

it('moves an installation from a server to the embedded database and back, by the commands', async () => {
  const [folder, DATA_DIR] = [freshFolder({ 'first.gz': backup }), freshFolder()];
  const second = join(folder, 'second.gz');
  expect(await runTaskflow(['restore', join(folder, 'first.gz')], { DATA_DIR })).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Restored \d+ rows of \d+ tables.*\n.*JWT secret/),
    stderr: '',
  });
  expect(await runTaskflow(['backup', second], { DATA_DIR })).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Wrote \d+ rows of \d+ tables to /),
    stderr: '',
  });
  expect(readdirSync(folder)).toEqual(['first.gz', 'second.gz']);
  expect(statSync(second).mode & 0o777).toBe(0o600);

  const url = await hostedDatabase();
  await restore(url, readFileSync(second));
  expect(await rowsIn(url)).toEqual(rows);
}, 180_000);
