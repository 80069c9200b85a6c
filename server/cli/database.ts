import type { Settings } from '#platform/config/settings';
import type { Database } from '#platform/database/database';
import type { EmbeddedOptions } from '#platform/database/embedded/index';
import { openDatabase } from '#platform/database/open';
import { createLogger } from '#platform/log';
import { Teardown } from '#platform/teardown';
import { entities } from '../app.ts';

/** Opens the database as it is, whether or not a server runs on it. Standard output stays the command's own. */
export async function withDatabase<T>(
  settings: Settings,
  work: (db: Database) => Promise<T>,
  options?: Pick<EmbeddedOptions, 'spareFolders'>,
): Promise<T> {
  const teardown = new Teardown();
  try {
    const log = createLogger('warn', process.stderr);
    return await work(await openDatabase(settings, entities, { log, teardown, attach: true, ...options }));
  } finally {
    await teardown.run();
  }
}
