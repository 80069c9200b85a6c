import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { Migrations } from '#platform/database/migrations';
import { freshDatabase, query, send, startApp } from '#harness';
import { backUp, restore, withDatabase } from '#harness/backup';
import { databaseWith, expectToWork } from '#harness/other-servers';

const GO_ORIGINAL = readFileSync(new URL('../go-original.sql', import.meta.url), 'utf8');

const EXTENSIONS_APART = `
  create schema extensions;
  create extension pg_trgm schema extensions;
  create extension btree_gin schema extensions;`;

const schemasOf = async (url, table) =>
  (await query(url, 'select schemaname from pg_tables where tablename = $1', [table])).map(
    (row) => row.schemaname,
  );

const migrate = (url) => withDatabase(url, (db) => new Migrations(db).up());

/** The statements in the one line with which the start is refused. */
async function remedyFor(DATABASE_URL) {
  const { message } = await startApp({ DATABASE_URL }).catch((error) => error);
  expect(message).toMatch(/^.* run: .+;$/);
  return message.split('run: ')[1];
}

it("keeps to a role's own schema, beside another program and with no right on the database", async () => {
  const setUp = `${EXTENSIONS_APART}
    create schema :name authorization :name;
    create schema graphile_worker authorization :name;
    grant usage on schema extensions to :name;
    create table public.schema_migrations (version serial primary key);
    create type public.task_status as enum ('new');
    create function public.theirs() returns int language sql as 'select 1';
    insert into schema_migrations default values`;
  const [first, second] = [await databaseWith(setUp), await databaseWith(setUp)];
  const { ana, server, project } = await expectToWork(first.url);
  expect(await ana.gql('{ me { isAdministrator } }')).toEqual({ me: { isAdministrator: true } });
  for (const table of ['tasks', 'taskflow_migrations', 'diary']) {
    expect(await schemasOf(first.ownerUrl, table)).toEqual([first.name]);
  }

  await server.stop();
  await (await startApp({ DATABASE_URL: second.url })).server.stop();
  const backup = await backUp(first.url);
  await restore(await freshDatabase({ empty: true }), backup);
  await restore(second.url, backup);
  const restored = await startApp({ DATABASE_URL: second.url });
  expect((await send(restored.as(ana), 'GET', `/projects/${project.id}`)).tasks).toHaveLength(10);
  expect(await second.asAdministrator('select theirs() from schema_migrations')).toEqual([{ theirs: 1 }]);
});

describe('a missing right is one line, whose statements are all that it takes', () => {
  it('for a role with an oddly named schema that it may not use, and closed extensions', async () => {
    const { name, url, ownerUrl, asAdministrator } = await databaseWith(`${EXTENSIONS_APART}
      create schema "Team.Tasks, ""2"""; alter role :name set search_path = "Team.Tasks, ""2"""`);
    const remedy = await remedyFor(url);
    expect(remedy).toBe(
      `GRANT CREATE ON DATABASE ${name} TO ${name}; GRANT USAGE, CREATE ON SCHEMA "Team.Tasks, ""2""" TO ${name}; ` +
        `GRANT USAGE ON SCHEMA extensions TO ${name};`,
    );
    await asAdministrator(remedy);
    await expectToWork(url);
    expect(await schemasOf(ownerUrl, 'tasks')).toEqual(['Team.Tasks, "2"']);
  });

  it("for the Go service's tables, which another role owns and an empty schema hides", async () => {
    const { url, ownerUrl, asAdministrator } = await databaseWith(
      `${GO_ORIGINAL}; create schema :name authorization :name`,
    );
    await asAdministrator(await remedyFor(url));
    const app = await startApp({ DATABASE_URL: url });
    const account = { email: 'zoe@example.com', password: 'from the Go days' };
    const zoe = app.as(await send(app.visitor, 'POST', '/auth/login', account));
    expect((await send(zoe, 'GET', '/tasks?s=chore')).total).toBe(1100);
    expect(await schemasOf(ownerUrl, 'tasks')).toEqual(['public']);
    expect(await schemasOf(ownerUrl, 'events')).toEqual(['public']);
    expect(gunzipSync(await backUp(url)).toString()).toContain('zoe@example.com');
  });

  it.each([
    ['', /^GRANT CREATE ON DATABASE \w+ TO \w+; GRANT CREATE ON SCHEMA public TO \w+;$/],
    ['revoke connect on database :name from public', /^GRANT CONNECT ON DATABASE "\w+" TO "\w+";$/],
    ['alter role :name set search_path = absent', /; CREATE SCHEMA absent AUTHORIZATION \w+;$/],
    ['revoke usage on schema public from public', /; GRANT USAGE, CREATE ON SCHEMA public TO \w+;$/],
  ])('after "%s"', async (setUp, statements) => {
    const { url, asAdministrator } = await databaseWith(setUp);
    const remedy = await remedyFor(url);
    expect(remedy).toMatch(statements);
    await asAdministrator(remedy);
  });
});

describe('an installation of 0.1.0 in a schema of its own, with its list of migrations in public', async () => {
  const { url, ownerUrl, asAdministrator } = await databaseWith(`
    alter database :name owner to :name; create schema app authorization :name;
    alter role :name set search_path = app`);
  await migrate(url);
  await asAdministrator('alter table app.taskflow_migrations set schema public');

  it('opens unchanged', async () => {
    const app = await startApp({ DATABASE_URL: url });
    expect(app.logs.filter(({ msg }) => msg === 'migration applied')).toEqual([]);
    expect(await schemasOf(ownerUrl, 'taskflow_migrations')).toEqual(['public']);
  });

  it('restores from a backup as 0.1.0 wrote it there, which lists no migrations', async () => {
    const [format, manifest, ...rows] = gunzipSync(await backUp(url))
      .toString()
      .split('\n');
    const old = manifest
      .replace(/"migrations":\[.*?\]/, '"migrations":[]')
      .replace(/(?<!constraint )taskflow_migrations/g, 'public.$&');
    const target = await freshDatabase({ empty: true });
    const { applied } = await restore(target, gzipSync([format, old, ...rows].join('\n')));
    expect([applied, await migrate(target)]).toEqual([[], []]);
  });

  it('is not passed over for a new one when the search path changes', async () => {
    await asAdministrator('alter role :name reset search_path');
    await asAdministrator(await remedyFor(url));
    expect(await migrate(url)).toEqual([]);
  });
});
