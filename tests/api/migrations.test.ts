import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Database } from '#platform/database/database';
import { writeMigration } from '#platform/database/migration-files';
import { Migrations } from '#platform/database/migrations';
import { createLogger } from '#platform/log';
import { cleanUp, freshDatabase, freshFolder, makeProject, makeTask, query, startApp } from '#harness';
import { entities } from '../../server/app.ts';

async function migrationsOn(url: string, dir?: string) {
  const db = await Database.connect(url, entities, createLogger('silent'));
  cleanUp(() => db.close());
  return new Migrations(db, dir);
}

const tablesIn = async (url) =>
  (await query(url, `select tablename from pg_tables where schemaname = 'public' order by 1`)).map(
    (row) => row.tablename,
  );

describe('the shipped migrations', () => {
  it('agree with the entities, and a stray column shows as drift', async () => {
    const url = await freshDatabase();
    const migrations = await migrationsOn(url);
    expect(await migrations.drift()).toEqual({ up: '', down: '' });
    await query(url, 'alter table tasks add colour text');
    expect((await migrations.drift()).up).toContain('drop column "colour"');
  });

  it('go all the way down from a database in use, and up again', async () => {
    const app = await startApp();
    const ana = await app.person();
    await makeTask(ana, await makeProject(ana));
    const migrations = await migrationsOn(app.databaseUrl);
    const names = (await migrations.status()).map(({ name }) => name);

    for (const name of names.toReversed()) expect(await migrations.down()).toBe(name);
    expect(await migrations.down()).toBeUndefined();
    expect(await tablesIn(app.databaseUrl)).toEqual(['taskflow_migrations']);
    expect(await migrations.up()).toEqual(names);
    expect((await migrations.drift()).up).toBe('');
  });

  it('run once when two processes start together', async () => {
    const url = await freshDatabase({ empty: true });
    const both = [await migrationsOn(url), await migrationsOn(url)];
    const applied = await Promise.all(both.map((migrations) => migrations.up()));
    expect(applied.flat()).toEqual((await both[0].status()).map(({ name }) => name));
  });

  it('keep the server from starting on a newer database', async () => {
    const DATABASE_URL = await freshDatabase();
    await query(DATABASE_URL, `insert into taskflow_migrations (name) values ('29990101000000-future')`);
    await expect(startApp({ DATABASE_URL })).rejects.toThrow(
      /newer than this TaskFlow.*29990101000000-future/,
    );
  });
});

describe('a folder of migrations', () => {
  const library = JSON.stringify(createRequire(import.meta.url).resolve('@mikro-orm/migrations'));
  const running = (statement) =>
    `import { Migration } from ${library};
     export default class extends Migration { up() { this.addSql('${statement}'); } }`;
  async function withFiles(files) {
    const url = await freshDatabase({ empty: true });
    return { url, migrations: await migrationsOn(url, freshFolder(files)) };
  }

  it('runs in the order of versions, whatever the subfolders', async () => {
    const { url, migrations } = await withFiles({
      'z/20270101000000-first.ts': running('create table a ()'),
      '20270102000000-second.ts': running('alter table a rename to b'),
      'a/deep/20270103000000-third.ts': running('alter table b rename to c'),
    });
    expect(await migrations.up()).toEqual([
      '20270101000000-first',
      '20270102000000-second',
      '20270103000000-third',
    ]);
    expect(await tablesIn(url)).toEqual(['c', 'taskflow_migrations']);
  });

  it.each([
    ['b/20270101000000-again.ts', /again.ts and .*first.ts have the same version/],
    ['notes.ts', /notes.ts must be named/],
    [
      '20270102000000-broken.ts',
      /20270102000000-broken failed, and nothing was changed: relation "missing" does not exist/,
    ],
  ])('is refused whole for %s', async (file, message) => {
    const { url, migrations } = await withFiles({
      'a/20270101000000-first.ts': running('create table a ()'),
      [file]: running('select from missing'),
    });
    await expect(migrations.up()).rejects.toThrow(message);
    expect(await tablesIn(url)).not.toContain('a');
  });

  it("gets a new migration in that month's subfolder", async () => {
    const dir = freshFolder();
    const steps = { up: 'create table labels ();', down: 'drop table labels;' };
    const file = await writeMigration(dir, 'Add labels', steps, new Date('2027-03-31T23:04:05Z'));
    expect(relative(dir, file)).toBe('2027/03/20270331230405-add-labels.ts');
    expect(readFileSync(file, 'utf8')).toMatch(/up\(\).*create table labels.*down\(\).*drop table labels/s);
  });
});
