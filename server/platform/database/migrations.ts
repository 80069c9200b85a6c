import type { MigrationObject } from '@mikro-orm/core';
import { Migrator } from '@mikro-orm/migrations';
import type pg from 'pg';
import { OperatorError, reasonOf } from '../errors.ts';
import { migrationsDir } from '../paths.ts';
import type { Database } from './database.ts';
import { MIGRATIONS_TABLE, pathOf, readLayout } from './layout.ts';
import { loadMigrations } from './migration-files.ts';
import { checkServer, isInstalled } from './requirements.ts';
import { checkRights } from './rights.ts';
import { sql } from './sql.ts';

const WITHOUT_ENTITY = [MIGRATIONS_TABLE, 'task_counts', 'task_people'];

/** The names of all the tables that the migrations make. */
export const tablesOf = ({ orm }: Database): string[] => [
  ...WITHOUT_ENTITY,
  ...Object.values(orm.getMetadata().getAll()).flatMap(({ tableName }) => tableName || []),
];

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
    return this.locked(async (migrator, status) => {
      if (status.every(({ applied }) => applied)) return [];
      return this.db.driverTransaction(async (client, transaction) => {
        await this.checkRights(client, true);
        return this.apply(client, () => migrator.up({ transaction }));
      });
    });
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
    checkServer(this.db.server, this.db.layout);
    const migrator = this.migratorOf(await loadMigrations(this.dir));
    return this.db.driverTransaction(async (client, transaction) => {
      await client.query('select pg_advisory_xact_lock(hashtext($1))', [MIGRATIONS_TABLE]);
      await this.checkRights(client, true);
      return work(client, async (migrations) => {
        await this.createTable(client);
        return this.apply(client, () => migrator.up({ transaction, migrations }));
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
      // With an empty schema the search path finds it. With none, the ORM looks in `public`.
      tableName: `.${MIGRATIONS_TABLE}`,
      snapshot: false,
      silent: true,
      disableForeignKeys: false,
    });
    // To look for its table it would list all others, and fail on a plugin's that has a quote in its name.
    const migrator = new Migrator(this.db.orm.em);
    Object.assign(migrator, { ensureDatabase: () => Promise.resolve() });
    return migrator;
  }

  /** The first migrations look for the Go service's objects, and must not find another program's on the path. */
  private async apply(client: pg.ClientBase, up: () => Promise<{ name: string }[]>): Promise<string[]> {
    const { needed, searchPath } = this.db.layout;
    if (!(await readLayout(client)).hasTables)
      await client.query(`set local search_path = ${pathOf(needed)}`);
    const names = await namesOf(up());
    await client.query(`set local search_path = ${pathOf(searchPath)}`);
    return names;
  }

  private checkRights(client: pg.ClientBase, willMigrate: boolean): Promise<void> {
    const { server, layout } = this.db;
    return checkRights(client, server, layout, { tables: tablesOf(this.db), willMigrate });
  }

  /** Not `if not exists`, which looks in one schema only, and needs the right to create there. */
  private async createTable(client: pg.ClientBase): Promise<void> {
    const { rowCount } = await client.query('select where to_regclass($1) is null', [MIGRATIONS_TABLE]);
    if (!rowCount) return;
    await client.query(`create table ${MIGRATIONS_TABLE} (
      id serial primary key, name varchar(255), executed_at timestamptz default current_timestamp)`);
  }

  private async locked<T>(work: (migrator: Migrator, status: MigrationStatus[]) => Promise<T>): Promise<T> {
    checkServer(this.db.server, this.db.layout);
    const migrationsList = await loadMigrations(this.dir);
    const migrator = this.migratorOf(migrationsList);
    const lock = await this.db.openConnection();
    try {
      await lock.query('select pg_advisory_lock(hashtext($1))', [MIGRATIONS_TABLE]);
      await this.checkRights(lock, !isInstalled(this.db.layout));
      await this.createTable(lock);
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
