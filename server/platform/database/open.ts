import type { EntityClass } from '@mikro-orm/core';
import type { Settings } from '../config/settings.ts';
import { hasRoom } from '../disk.ts';
import { Database } from './database.ts';
import { type EmbeddedOptions, startEmbeddedPostgres } from './embedded/index.ts';

// The shell's PG… variables are about other servers. The driver reads each one that the URL leaves open.
const NOT_FROM_THE_SHELL = 'sslmode=disable&replication=off&options=--jit%3Doff';

/** Connects to `DATABASE_URL`, or else to the embedded PostgreSQL. */
export async function openDatabase(
  { DATABASE_URL, DATA_DIR }: Settings,
  entities: EntityClass<object>[],
  options: EmbeddedOptions,
): Promise<Database> {
  const url = DATABASE_URL ?? `${await startEmbeddedPostgres(DATA_DIR, options)}?${NOT_FROM_THE_SHELL}`;
  const db = await Database.connect(url, entities, options.log, {
    embedded: DATABASE_URL ? undefined : { isDiskFull: () => !hasRoom(DATA_DIR) },
  });
  options.teardown.add(() => db.close());
  return db;
}
