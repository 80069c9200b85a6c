import { runMigrations as installJobQueue } from 'graphile-worker';
import type { TestProject } from 'vitest/node';
import { Database } from '#platform/database/database';
import { Migrations } from '#platform/database/migrations';
import { createLogger } from '#platform/log';
import { Teardown } from '#platform/teardown';
import { entities } from '../../server/app.ts';
import { createDatabase, dropDatabase } from './postgres.ts';
import { startThrowawayPostgres } from './throwaway-postgres.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { adminUrl: string; templateUrl: string };
  }
}

/** One PostgreSQL for the whole run, with a migrated database for tests to copy. */
export default async function setUp(project: TestProject) {
  const teardown = new Teardown();
  try {
    const adminUrl = process.env.TEST_DATABASE_URL || (await startThrowawayPostgres(teardown)).url;
    const templateUrl = await createDatabase(adminUrl);
    teardown.add(() => dropDatabase(adminUrl, templateUrl));
    const db = await Database.connect(templateUrl, entities, createLogger('warn'));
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
