import type { MigrationObject } from '@mikro-orm/core';
import { Migrator } from '@mikro-orm/migrations';
import type pg from 'pg';
import { OperatorError } from '../errors.ts';
import { migrationsDir } from '../paths.ts';
import type { Database } from './database.ts';
import { loadMigrations } from './migration-files.ts';
import { reasonOf } from './reason.ts';
import { sql } from './sql.ts';

export const MIGRATIONS_TABLE = 'taskflow_migrations';

const CREATE_TABLE = `create table if not exists public.${MIGRATIONS_TABLE} (
  id serial primary key, name varchar(255), executed_at timestamptz default current_timestamp)`;

export interface MigrationStatus {
  name: string;
  applied: boolean;
}

/** Each step holds an advisory lock, so that processes which start together take turns. */
export class Migrations {
  constructor(
    private readonly db: Database,
    private readonly dir = migrationsDir,
  ) {}

  /** Applies all that are pending in one transaction, and returns their names. */
  up(): Promise<string[]> {
    return this.locked((migrator) => namesOf(migrator.up()));
  }

  /** Reverts the newest one, and returns its name. */
  async down(): Promise<string | undefined> {
    const [name] = await this.locked((migrator) => namesOf(migrator.down()));
    return name;
  }

  status(): Promise<MigrationStatus[]> {
    return this.locked((_, status) => Promise.resolve(status));
  }

  /** Those that this release has, in order. */
  async names(): Promise<string[]> {
    return (await loadMigrations(this.dir)).map(({ name }) => name);
  }

  /** One transaction, in which `work` runs SQL of its own and applies the named migrations, or all pending. */
  async transaction<T>(
    work: (client: pg.Client, up: (names?: string[]) => Promise<string[]>) => Promise<T>,
  ): Promise<T> {
    const migrator = this.migratorOf(await loadMigrations(this.dir));
    return this.db.driverTransaction(async (client, transaction) => {
      await client.query('select pg_advisory_xact_lock(hashtext($1))', [MIGRATIONS_TABLE]);
      return work(client, async (migrations) => {
        await client.query(CREATE_TABLE);

        return namesOf(migrator.up({ transaction, migrations }));
      });
    });
  }

  /** The SQL that would bring the database in line with the entities, and back. Empty when they agree. */
  async drift(): Promise<{ up: string; down: string }> {
    const { orm } = this.db;
    const ours = Object.values(orm.getMetadata().getAll()).flatMap(({ tableName }) => tableName || []);
    // Such as a plugin's, which the down step would otherwise create.
    const others = await this.db.rows<{ name: string }>(
      sql`select tablename as name from pg_tables where tablename <> all(${ours})`,
    );
    orm.config.get('schemaGenerator').skipTables = others.map(({ name }) => name);
    orm.config.get('migrations').tableName = MIGRATIONS_TABLE;
    return orm.schema.getUpdateSchemaMigrationSQL({ wrap: false, dropTables: false });
  }

  private migratorOf(migrationsList: MigrationObject[]): Migrator {
    Object.assign(this.db.orm.config.get('migrations'), {
      migrationsList,
      tableName: MIGRATIONS_TABLE,
      snapshot: false,
      silent: true,
      disableForeignKeys: false,
    });
    // To look for its table it would list all others, and fail on a plugin's that has a quote in its name.
    const migrator = new Migrator(this.db.orm.em);
    Object.assign(migrator, { ensureDatabase: () => Promise.resolve() });
    return migrator;
  }

  private async locked<T>(work: (migrator: Migrator, status: MigrationStatus[]) => Promise<T>): Promise<T> {
    const migrationsList = await loadMigrations(this.dir);
    const migrator = this.migratorOf(migrationsList);
    const lock = await this.db.openConnection();
    try {
      await lock.query('select pg_advisory_lock(hashtext($1))', [MIGRATIONS_TABLE]);
      await lock.query(CREATE_TABLE);
      const applied = (await migrator.getExecutedMigrations()).map(({ name }) => name);
      const known = migrationsList.map(({ name }) => name);
      const unknown = applied.find((name) => !known.includes(name));
      if (unknown) {
        throw new OperatorError(`The database is newer than this TaskFlow: it has the migration ${unknown}`);
      }
      return await work(
        migrator,
        known.map((name) => ({ name, applied: applied.includes(name) })),
      );
    } finally {
      await lock.end();
    }
  }
}

async function namesOf(run: Promise<{ name: string }[]>): Promise<string[]> {
  try {
    return (await run).map(({ name }) => name);
  } catch (error) {
    const { migration, cause = error } = error as { migration?: { name: string }; cause?: unknown };
    const reason = reasonOf(cause);
    throw new OperatorError(`The migration ${migration?.name} failed, and nothing was changed: ${reason}`);
  }
}
