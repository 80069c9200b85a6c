import { describe, expect, it } from 'vitest';
import { Migrations } from '#platform/database/migrations';
import { freshDatabase, makeBoard, query, send, startApp, startDatabaseProxy } from '#harness';
import { backUp, restore, rowsIn, withDatabase } from '#harness/backup';
import { databaseWith, expectToWork } from '#harness/other-servers';

const OWNER = 'alter database :name owner to :name;';

const UNUSUAL = {
  DateStyle: 'SQL, DMY',
  IntervalStyle: 'sql_standard',
  TimeZone: 'Asia/Kathmandu',
  client_encoding: 'LATIN1',
  bytea_output: 'escape',
  extra_float_digits: '-5',
  standard_conforming_strings: 'off',
  array_nulls: 'off',
  transform_null_equals: 'on',
  quote_all_identifiers: 'on',
  gin_fuzzy_search_limit: '1',
  exit_on_error: 'on',
  default_transaction_isolation: 'repeatable read',
  statement_timeout: '500ms',
  lock_timeout: '1ms',
  idle_in_transaction_session_timeout: '1ms',
  idle_session_timeout: '30s',
};

it("works whatever the role's defaults, and leaves none of them on any connection", async () => {
  const settings = Object.entries(UNUSUAL).map(
    ([name, value]) => `alter role :name set ${name} = '${value}';`,
  );
  const { url, ownerUrl } = await databaseWith(OWNER + settings.join(''));
  const app = await expectToWork(url);
  await app.server.stop();

  const copy = await freshDatabase({ empty: true });
  await restore(copy, await backUp(url));
  expect(await rowsIn(copy)).toEqual(await rowsIn(ownerUrl));

  const kept = ['select key from json_each_text($1) where current_setting(key) = value', [UNUSUAL]];
  await withDatabase(url, async (db) => {
    expect((await db.driverTransaction((client) => client.query(...kept))).rows).toEqual([]);
    for (const source of [db.openPool(1), await db.openConnection()]) {
      expect((await source.query(...kept).finally(() => source.end())).rows).toEqual([]);
    }
  });
});

describe('the start is refused in one line', () => {
  it.each([
    ['default_transaction_read_only = on', 'is read-only'],
    ['session_replication_role = replica', 'Triggers and foreign keys are switched off'],
  ])('with %s, and the statement in it helps', async (setting, problem) => {
    const { url, asAdministrator } = await databaseWith(`${OWNER} alter role :name set ${setting}`);
    const status = () => withDatabase(url, (db) => new Migrations(db).status());
    const { message } = await startApp({ DATABASE_URL: url }).catch((error) => error);
    expect(message).toContain(problem);

    await asAdministrator(/run: (.+)$/.exec(message)[1]);
    expect(await status()).toContainEqual({ name: '20261221000000-base-schema', applied: false });
  });

  it.each(['LATIN1', 'SQL_ASCII'])('on a new database in %s, which stays empty', async (encoding) => {
    const options = `encoding '${encoding}' locale 'C' locale_provider libc template template0`;
    const { url, ownerUrl } = await databaseWith(OWNER, options);
    await expect(startApp({ DATABASE_URL: url })).rejects.toThrow(
      new RegExp(`^The database \\w+ has the encoding ${encoding}, .* ENCODING 'UTF8'.*$`),
    );
    expect(await rowsIn(ownerUrl)).toEqual({});
  });

  it('on a server that says it is PostgreSQL 14', async () => {
    const proxy = await startDatabaseProxy(await freshDatabase({ empty: true }));
    // The first cell of a row, if it has two digits.
    proxy.replace(/(?<=D\0\0..\0.\0\0\0.)\d\d/s, '14');
    await expect(startApp({ DATABASE_URL: proxy.url })).rejects.toThrow(
      /^DATABASE_URL leads to PostgreSQL 14, and TaskFlow needs 15 or later$/,
    );
  });
});

it('opens an installation that is in LATIN1 already, with a warning, and can move it to UTF8', async () => {
  const { url } = await databaseWith(
    OWNER,
    `encoding 'LATIN1' locale 'C' locale_provider libc template template0`,
  );
  // As a release that did not look at the encoding would have.
  await withDatabase(url, (db) => {
    db.server.encoding = 'UTF8';
    return new Migrations(db).up();
  });

  const app = await startApp({ DATABASE_URL: url });
  expect(app.logs).toContainEqual(
    expect.objectContaining({ level: 'warn', msg: expect.stringContaining('LATIN1') }),
  );
  const account = { name: 'Zoë', email: 'zoë@example.com', password: 'a long passphrase' };
  await send(app.visitor, 'POST', '/auth/register', account);
  const zoe = app.as(await send(app.visitor, 'POST', '/auth/login', account));
  const board = await makeBoard(zoe, ['Säen 10', 'Säen 2']);
  await send(zoe, 'POST', `${board.path}/labels`, { name: 'schön' });
  await send(zoe, 'POST', `${board.path}/quick-add`, { text: 'Säen 1 @zoë #schön friday' });
  await send(zoe, 'POST', `/tasks/${board.tasks[0].id}/comments`, { body: "@zoë's turn, @O'Neil" });
  const { tasks } = await send(zoe, 'GET', `${board.path}/tasks?s=saen&sort=title&order=asc`);
  expect(tasks.map(({ title }) => title)).toEqual(['Säen 1', 'Säen 2', 'Säen 10']);
  expect(await zoe.rest('POST', '/api/projects', { name: 'Сад' })).toMatchObject({
    status: 503,
    body: { error: "the database's encoding cannot store this text" },
  });

  const moved = await freshDatabase({ empty: true });
  await restore(moved, await backUp(url));
  expect(await query(moved, 'select name from users')).toEqual([{ name: 'Zoë' }]);
});
