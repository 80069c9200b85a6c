import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '#platform/database/embedded/index';
import { createLogger } from '#platform/log';
import type { Teardown } from '#platform/teardown';
import { query } from './postgres.ts';

/** An embedded PostgreSQL that never waits for the disk, in a folder that `teardown` removes. */
export async function startThrowawayPostgres(teardown: Teardown): Promise<{ url: string; dataDir: string }> {
  const dataDir = mkdtempSync(join(tmpdir(), 'taskflow-test-'));
  teardown.add(() => rmSync(dataDir, { recursive: true, force: true }));
  const url = await startEmbeddedPostgres(dataDir, { log: createLogger('warn'), teardown, attach: false });
  for (const setting of ['fsync', 'synchronous_commit', 'full_page_writes'])
    await query(url, `alter system set ${setting} = off`);
  await query(url, 'select pg_reload_conf()');
  return { url, dataDir };
}
