import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../../server/platform/database/embedded/index.ts';
import { createLogger } from '../../../server/platform/log.ts';

import { Teardown } from '../../../server/platform/teardown.ts';
import { jwtSecret, serve } from './serve.ts';

/** Runs the built `taskflow` command on a throwaway database. Each test makes its own people. */
export default async function setUp() {
  const teardown = new Teardown();
  try {
    const dataDir = mkdtempSync(join(tmpdir(), 'taskflow-browser-'));
    teardown.add(() => rmSync(dataDir, { recursive: true, force: true }));
    const databaseUrl = await startEmbeddedPostgres(dataDir, {
      log: createLogger('warn'),
      teardown,
      attach: false,
    });
    const url = await serve(dataDir, { DATABASE_URL: databaseUrl }, teardown);
    process.env.TASKFLOW_SITE = JSON.stringify({ url, databaseUrl, jwtSecret });
  } catch (error) {
    await teardown.run();
    throw error;
  }
  return () => teardown.run();
}
