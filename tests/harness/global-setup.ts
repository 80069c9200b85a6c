import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runMigrations as installJobQueue } from 'graphile-worker';
import type { TestProject } from 'vitest/node';
import { Database } from '../../server/platform/database/database.ts';
import { startEmbeddedPostgres } from '../../server/platform/database/embedded/index.ts';
import { Migrations } from '../../server/platform/database/migrations.ts';
import { entities } from '../../server/app.ts';
import { createLogger } from '../../server/platform/log.ts';
import { Teardown } from '../../server/platform/teardown.ts';
import { createDatabase, dropDatabase, query } from './postgres.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { adminUrl: string; templateUrl: string };
  }
}

const log = createLogger('warn');

/** One PostgreSQL for the whole run, with a migrated database for tests to copy. */
export default async function setUp(project: TestProject) {
  const teardown = new Teardown();
  try {
    const adminUrl = process.env.TEST_DATABASE_URL || (await startThrowawayPostgres(teardown));
    const templateUrl = await createDatabase(adminUrl);
    teardown.add(() => dropDatabase(adminUrl, templateUrl));
    const db = await Database.connect(templateUrl, entities, log);
    await new Migrations(db).up().finally(() => db.close());
    const pgPool = db.openPool(1);
    await installJobQueue({ pgPool }).finally(() => pgPool.end());
    project.provide('postgres', { adminUrl, templateUrl });
  } catch (error) {
    await teardown.run();
    throw error;
  }
  return () => teardown.run();
}

async function startThrowawayPostgres(teardown: Teardown): Promise<string> {
  const dataDir = mkdtempSync(join(tmpdir(), 'taskflow-test-'));
  teardown.add(() => rmSync(dataDir, { recursive: true, force: true }));
  const url = await startEmbeddedPostgres(dataDir, { log, teardown, attach: false });
  await query(url, 'alter system set fsync = off');
  await query(url, 'select pg_reload_conf()');
  return url;
}
