import { expect, it } from 'vitest';
import { Database } from '#platform/database/database';
import { Migrations } from '#platform/database/migrations';
import { createLogger } from '#platform/log';
import { PluginMigrations } from '#features/integrations/plugins';
import { cleanUp, freshDatabase, pluginSource, query, runTaskflow, startApp, withPlugins } from '#harness';
import { entities } from '../../server/app.ts';

const making = (name, ids) => {
  const steps = ids.map(
    (id) => `{
      id: '${id}',
      up: (db) => db.query('create table ${name}_${id} ()'),
      down: (db) => db.query('drop table ${name}_${id}'),
    }`,
  );
  return pluginSource(name, `migrations: [${steps}], init() {}`);
};

const tablesIn = async (url) =>
  (await query(url, `select tablename from pg_tables where tablename ~ '^(ant|bee)_' order by 1`)).map(
    (row) => row.tablename,
  );

it("lists, applies and reverts each plugin's migrations through taskflow migrate", async () => {
  const DATABASE_URL = await freshDatabase({ empty: true });
  // The timer must not keep the command from ending.
  const plugins = {
    ant: making('ant', ['one', 'two']),
    bee: `setInterval(() => {}, 1e3); ${making('bee', ['one'])}`,
  };
  const migrate = (args, files = plugins) =>
    runTaskflow(['migrate', ...args], { DATABASE_URL, ...withPlugins(files) });

  expect(await migrate(['status'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/\npending {2}ant\/one\npending {2}ant\/two\npending {2}bee\/one\n$/),
  });
  expect(await migrate(['up'], { ...plugins, aphid: 'throw new Error("broken")' })).toEqual({
    code: 1,
    stdout: expect.stringMatching(/\nApplied ant\/one\nApplied ant\/two\nApplied bee\/one\n$/),
    stderr: 'taskflow: plugin aphid.mjs: broken\n',
  });
  const [down, unknown] = await Promise.all(
    ['ant', 'cat'].map((name) => migrate(['down', '--plugin', name])),
  );
  expect(down).toMatchObject({ code: 0, stdout: 'Reverted ant/two\n' });
  expect(unknown).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/No plugin in .* is named cat\n$/),
  });
  expect(await tablesIn(DATABASE_URL)).toEqual(['ant_one', 'bee_one']);
}, 180_000);

it('migrates once when servers start together, and leaves out a plugin older than its tables', async () => {
  const app = await startApp();
  const settings = withPlugins({ ant: making('ant', ['one', 'two']) });
  const both = await Promise.all([app.startAnother(settings), app.startAnother(settings)]);
  const lines = both.flatMap(({ logs }) => logs.filter(({ plugin }) => plugin));
  expect(lines.map(({ migration, msg }) => migration ?? msg).sort()).toEqual([
    'ant/one',
    'ant/two',
    'plugin started',
    'plugin started',
  ]);

  const older = await app.startAnother(withPlugins({ ant: making('ant', ['one']) }));
  expect(older.logs.filter(({ plugin }) => plugin)).toMatchObject([
    { msg: 'plugin left out', err: { message: expect.stringMatching(/newer than the plugin.* two$/) } },
  ]);
});

it("keeps a plugin's tables out of TaskFlow's own migrations, and its record until it is reverted", async () => {
  const db = await Database.connect(await freshDatabase(), entities, createLogger('silent'));
  cleanUp(() => db.close());
  const up = (db) => db.query('create table ant_one (id int)');
  const ant = new PluginMigrations(db, { name: 'ant', migrations: [{ id: 'one', up }] });
  await ant.up();
  await expect(ant.down()).rejects.toThrow('it has no down step');

  const core = new Migrations(db);
  expect(await core.drift()).toEqual({ up: '', down: '' });
  const revertAll = async () => (await core.down()) && revertAll();
  await expect(revertAll()).rejects.toThrow('taskflow migrate down --plugin ant');
  expect(await ant.status()).toEqual([{ name: 'ant/one', applied: true }]);
});
