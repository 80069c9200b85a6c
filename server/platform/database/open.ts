import type { EntityClass } from '@mikro-orm/core';
import type { Settings } from '../config/settings.ts';
import { Database } from './database.ts';
import { type EmbeddedOptions, startEmbeddedPostgres } from './embedded/index.ts';

/** Connects to `DATABASE_URL`, or else to the embedded PostgreSQL. */
export async function openDatabase(
  settings: Settings,
  entities: EntityClass<object>[],
  options: EmbeddedOptions,
): Promise<Database> {
  const url = settings.DATABASE_URL ?? (await startEmbeddedPostgres(settings.DATA_DIR, options));
  const db = await Database.connect(url, entities, options.log);
  options.teardown.add(() => db.close());
  return db;
}
