// Run by `npm run release:record`, when a version is released. What it writes is never changed afterwards.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '#platform/paths';
import { Teardown } from '#platform/teardown';
import { version } from '#platform/version';
import { send } from '#harness/board';
import { Client } from '#harness/client';
import { transfer } from '#harness/files';
import { query } from '#harness/postgres';
import { startThrowawayPostgres } from '#harness/throwaway-postgres';
import { serve } from '../browser/support/serve.ts';
import { fingerprintsOf } from './fingerprints.ts';
import { operatorNames } from './operator-names.ts';

const account = { email: 'test@example.com', password: 'password123' };
const folder = join(import.meta.dirname, 'releases', version);
if (existsSync(folder))
  throw new Error(`${version} is recorded already. Raise the version in package.json first.`);

const [database, server] = [new Teardown(), new Teardown()];
try {
  const { url: DATABASE_URL, dataDir } = await startThrowawayPostgres(database);
  const url = await serve(dataDir, { DATABASE_URL }, server, ['serve', '--showcase']);

  // What the sample team has none of.
  const client = new Client(url, (await send(new Client(url), 'POST', '/auth/login', account)).token);
  const { id } = await send(client, 'POST', '/projects', { name: 'Übergabe 会议' });
  await send(client, 'POST', `/projects/${id}/invitations`, { role: 'viewer' });
  await send(client, 'POST', `/projects/${id}/webhooks`, {
    name: 'Never',
    url,
    event_types: ['project.restored'],
  });
  await send(client, 'POST', '/tokens', { name: 'Report', read_only: true });
  await send(client, 'PATCH', '/mail-preferences', { due: false });

  mkdirSync(folder, { recursive: true });
  copyFileSync(join(packageRoot, 'schema.graphql'), join(folder, 'schema.graphql'));
  const write = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value)}\n`);
  write('operator-names.json', operatorNames);
  write('openapi.json', (await client.rest('GET', '/api/openapi.json')).body);
  const [{ project_id: withFiles }] = await query(
    DATABASE_URL,
    'select t.project_id from attachments a join tasks t on t.id = a.task_id',
  );
  const exported = await transfer(client, `/api/projects/${withFiles}/export?format=json`);
  writeFileSync(join(folder, 'export.zip'), Buffer.from(await exported.arrayBuffer()));
  const { counts } = await (
    await transfer(client, '/api/imports?dry_run=true', { body: readFileSync(join(folder, 'export.zip')) })
  ).json();
  await server.run();

  const command = [join(packageRoot, 'dist/server/cli/main.js'), 'backup', join(folder, 'backup.gz')];
  if (
    spawnSync(process.execPath, command, { cwd: dataDir, env: { DATABASE_URL }, stdio: 'inherit' }).status !==
    0
  )
    throw new Error('The backup failed');
  const tables = await query(
    DATABASE_URL,
    `select table_name as name, array_agg(column_name::text order by ordinal_position) as columns
     from information_schema.columns where table_schema = 'public' and table_name <> 'taskflow_migrations' group by 1`,
  );
  const byName = Object.fromEntries(tables.map(({ name, columns }) => [name, { columns }]));
  write('contents.json', {
    account,
    counts,
    tables: await fingerprintsOf((text) => query(DATABASE_URL, text), byName),
  });
} finally {
  await server.run();
  await database.run();
}
