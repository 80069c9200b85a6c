import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSources } from '#platform/config/sources';
import { freshFolder, makeProject, makeTask, pluginSource, startApp, withPlugins } from '#harness';

const PING = `host.route({ method: 'GET', path: '/ping', public: true, handler: () => host.config });`;
const working = (name, more = '') => pluginSource(name, `init(host) { ${PING} ${more} }`);
const ping = (app, name) => app.visitor.rest('GET', `/api/plugins/${name}/ping`);

const migrating = (name, statement) =>
  pluginSource(
    name,
    `migrations: [
       { id: 'first', up: (db) => db.query('create table half_made ()') },
       { id: 'second', up: (db) => db.query('${statement}') }],
     init(host) { ${PING} }`,
  );
/** Registers one of everything before `fault`, none of which may remain. */
const faulty = (name, fault) =>
  pluginSource(
    name,
    `async init(host) {
       this.log = host.log;
       ${PING}
       host.on('*', () => host.log.info('leftover'));
       host.extendSchema({ typeDefs: 'type Leftover { id: ID }', resolvers: {} });
       ${fault}
     },
     shutdown() { this.log.info('cleaned up'); }`,
  );
const route = (path, more = 'handler() {}') => `host.route({ method: 'GET', path: '${path}', ${more} });`;
const extend = (typeDefs, resolvers = '') =>
  `host.extendSchema({ typeDefs: '${typeDefs}', resolvers: { ${resolvers} } });`;

const FAULTS_IN_INIT = {
  throws: ['throw new Error("no API key")', /no API key/],
  'throws-null': ['throw null', /null/],
  hangs: ['await new Promise(() => {})', /longer than PLUGINS_TIMEOUT/],
  'acts-early': ['await host.actAs("x")("{ me { id } }")', /once all plugins have started/],
  'route-twice': [route('/a/:id') + route('/a/{key}'), /GET \/a\/\{key\} is declared twice/],
  'route-path': [route('/../../projects'), /path must be a path such as/],
  'route-handler': [route('/a', ''), /handler must be a function/],
  listener: ['host.on("task.created")', /listener must be a function/],
  'graphql-syntax': [extend('type {'), /Syntax Error/],
  'graphql-type': [extend('type A { b: Nothing }'), /Unknown type "Nothing"/],
  'graphql-empty': [extend('type A'), /must define one or more fields/],
  'graphql-core': [extend('extend type Task { title: Int }'), /"Task.title" already exists/],
  'graphql-rival': [extend('extend type Query { answer: Int }'), /"Query.answer" already exists/],
  'graphql-enum': [extend('extend enum TaskStatus { LOST }'), /no EnumTypeExtension/],
  'graphql-stream': [extend('extend type Subscription { a: Int }'), /cannot add subscriptions/],
  'graphql-unresolved': [extend('extend type Task { a: Int }'), /Task.a has no resolver/],
  'graphql-takeover': [extend('type A { b: Int }', 'Query: { me() {} }'), /Query.me has a resolver, but/],
  'graphql-column': [extend('type A { b: Column }'), /A.b cannot be a Column/],
};
const FAULTS_BEFORE_INIT = {
  'syntax.mjs': ['export default {', /./],
  'no-export.mjs': ['export const name = "a";', /default export: must be an object/],
  'bad-name.mjs': [working('Bad Name'), /name must be/],
  'bad-version.mjs': [working('a').replace('1.0.0', '1.0'), /version must be a semantic version/],
  'import-hangs.mjs': ['await new Promise(() => {});', /longer than PLUGINS_TIMEOUT/],
  'namesake.mjs': [pluginSource('answer'), /another plugin is named answer/],
  'migration-fails': [migrating('migration-fails', 'select from nowhere'), /second failed.*"nowhere"/],
  'migration-hangs': [migrating('migration-hangs', 'select pg_sleep(600)'), /longer than PLUGINS_TIMEOUT/],
};

describe('among broken plugins', async () => {
  const app = await startApp({
    PLUGINS_TIMEOUT: '2',
    ...withPlugins({
      ...Object.fromEntries(
        Object.entries(FAULTS_IN_INIT).map(([name, [code]]) => [name, faulty(name, code)]),
      ),
      ...Object.fromEntries(Object.entries(FAULTS_BEFORE_INIT).map(([name, [source]]) => [name, source])),
      answer: working('answer', extend('extend type Query { answer: Int }', 'Query: { answer: () => 42 }')),
      zebra: working('zebra', `host.on('task.created', () => host.log.info('heard'));`),
    }),
  });
  const linesOf = (plugin) => app.logs.filter((line) => line.plugin === plugin);

  it.each(Object.entries({ ...FAULTS_IN_INIT, ...FAULTS_BEFORE_INIT }))(
    '%s is logged and left out',
    async (name, [, reason]) => {
      expect(linesOf(name).at(-1)).toMatchObject({
        level: 'error',
        msg: 'plugin left out',
        err: { message: expect.stringMatching(reason) },
      });
      expect(linesOf(name).some(({ msg }) => msg === 'cleaned up')).toBe(name in FAULTS_IN_INIT);
      expect((await ping(app, name)).status).toBe(404);
    },
  );

  it('the others run, and no type, listener, table or statement of the broken ones remains', async () => {
    const ana = await app.person();
    expect(await ana.gql('{ answer __type(name: "Leftover") { name } }')).toEqual({
      answer: 42,
      __type: null,
    });
    await makeTask(ana, await makeProject(ana));
    await expect.poll(() => linesOf('zebra').at(-1).msg).toBe('heard');
    await expect.poll(() => app.sql('select from graphile_worker.jobs')).toEqual([]);
    expect(app.logs.map(({ msg }) => msg)).not.toContain('leftover');
    expect(await app.sql(`select from pg_tables where tablename = 'half_made'`)).toEqual([]);
    expect(await app.sql('select from plugin_migrations')).toEqual([]);
    await expect
      .poll(() => app.sql(`select from pg_stat_activity where query = 'select pg_sleep(600)'`))
      .toEqual([]);
  });
});

it('loads nothing unless plugins are turned on, and starts without their folder', async () => {
  const { PLUGINS_DIR } = withPlugins({ tally: working('tally') });
  const app = await startApp({ PLUGINS_DIR });
  expect((await ping(app, 'tally')).status).toBe(404);

  const { logs } = await app.startAnother({ PLUGINS_ENABLED: 'on', PLUGINS_DIR: join(PLUGINS_DIR, 'gone') });
  expect(logs.find(({ level }) => level === 'error').err.message).toMatch(/^PLUGINS_DIR cannot be read/);
});

it('loads files and packages, gives each its own settings, and shuts them down last first', async () => {
  const closing = (name) =>
    pluginSource(
      name,
      `init(host) { this.host = host; ${PING} },
       async shutdown() {
         this.host.route({});
         this.host.log.info((await this.host.db.query("select 'bye' as word"))[0].word);
         throw new Error('untidy');
       }`,
    );
  const profile = 'plugins:\n  time: { api-key: a, s3Bucket: b, rooms: [x, y] }\n  time-log: { url: c }';
  const environment = { CONFIG_PATH: 'own.yml', PLUGINS_TIME_API_KEY: 'from the environment' };
  const app = await startApp({
    ...readSources(environment, freshFolder({ 'own.yml': profile })),
    ...withPlugins({
      'a.js': closing('time'),
      'b.mjs': closing('time-log'),
      'c/package.json': '{ "type": "module", "main": "lib/start.js" }',
      'c/lib/start.js': working('by-main'),
      'd/package.json': '{ "exports": { ".": { "types": "./no.d.ts", "import": "./out.mjs" } } }',
      'd/out.mjs': working('by-exports'),
      'README.md': 'Not a plugin',
      'node_modules/left/index.js': 'throw new Error("not a plugin")',
    }),
  });
  const configs = ['time', 'time-log', 'by-main', 'by-exports'].map(
    async (name) => (await ping(app, name)).body,
  );
  expect(await Promise.all(configs)).toEqual([
    { apiKey: 'from the environment', s3Bucket: 'b', rooms: 'x,y' },
    { url: 'c' },
    {},
    {},
  ]);
  expect(app.logs.filter(({ level }) => level === 'error')).toEqual([]);

  await app.server.stop();
  expect(app.logs.slice(-6).map(({ plugin, msg }) => `${plugin}: ${msg}`)).toEqual(
    ['time-log', 'time'].flatMap((name) => [
      `${name}: host.route was called after init, and is ignored`,
      `${name}: bye`,
      `${name}: plugin failed to shut down`,
    ]),
  );
});
