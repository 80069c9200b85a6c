import type { Migration } from '@mikro-orm/migrations';
import type pg from 'pg';
import { messageOf, OperatorError } from '../errors.ts';
import { migrationsDir } from '../paths.ts';
import type { Database } from './database.ts';
import { MIGRATIONS_TABLE, pathOf, readLayout } from './layout.ts';
import { listMigrations, type MigrationFile } from './migration-files.ts';
import { checkServer, isInstalled } from './requirements.ts';
import { checkRights } from './rights.ts';
import { sql } from './sql.ts';
import type { Transaction } from './transaction.ts';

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
    return this.locked(async (all, applied) => {
      const pending = all.filter(({ name }) => !applied.includes(name));
      if (pending.length === 0) return [];
      return this.db.driverTransaction(async (client, transaction) => {
        await this.checkRights(client, true);
        return this.apply(transaction, pending);
      });
    });
  }

  /** Reverts the newest one, and returns its name. */
  down(): Promise<string | undefined> {
    return this.locked(async (all, applied) => {
      const newest = all.findLast(({ name }) => applied.includes(name));
      if (!newest) return undefined;
      await this.db.driverTransaction(async (client, transaction) => {
        await this.run(transaction, newest, 'down');
        await client.query(`delete from ${MIGRATIONS_TABLE} where name = $1`, [newest.name]);
      });
      return newest.name;
    });
  }

  status(): Promise<MigrationStatus[]> {
    return this.locked((all, applied) =>
      Promise.resolve(all.map(({ name }) => ({ name, applied: applied.includes(name) }))),
    );
  }

  /** Those that this release has, in order. */
  async names(): Promise<string[]> {
    return (await listMigrations(this.dir)).map(({ name }) => name);
  }

  /** One transaction, in which `work` runs SQL of its own and applies the named migrations, or all pending. */
  async transaction<T>(
    work: (client: pg.Client, up: (names?: string[]) => Promise<string[]>) => Promise<T>,
  ): Promise<T> {
    checkServer(this.db.server, this.db.layout);
    const all = await listMigrations(this.dir);
    return this.db.driverTransaction(async (client, transaction) => {
      await client.query('select pg_advisory_xact_lock(hashtext($1))', [MIGRATIONS_TABLE]);
      await this.checkRights(client, true);
      return work(client, async (names) => {
        await this.createTable(client);
        const applied = await appliedIn(client);
        return this.apply(
          transaction,
          all.filter(({ name }) => names?.includes(name) ?? !applied.includes(name)),
        );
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

  /** The first migrations look for the Go service's objects, and must not find another program's on the path. */
  private async apply(transaction: Transaction, migrations: MigrationFile[]): Promise<string[]> {
    const { connection } = transaction;
    const { needed, searchPath } = this.db.layout;
    if (!(await readLayout(connection)).hasTables)
      await connection.query(`set local search_path = ${pathOf(needed)}`);
    for (const migration of migrations) {
      await this.run(transaction, migration, 'up');
      await connection.query(`insert into ${MIGRATIONS_TABLE} (name) values ($1)`, [migration.name]);
    }
    await connection.query(`set local search_path = ${pathOf(searchPath)}`);
    return migrations.map(({ name }) => name);
  }

  /** Not the ORM's `Migrator`, which looks for its table in one schema only, and lists all others to find it. */
  private async run(transaction: Transaction, migration: MigrationFile, step: 'up' | 'down'): Promise<void> {
    const [{ MigrationRunner }, Steps] = await Promise.all([
      import('@mikro-orm/migrations'),
      migration.load(),
    ]);
    const { config, em } = this.db.orm;
    const runner = new MigrationRunner(
      em.getDriver(),
      { transactional: true, disableForeignKeys: false },
      config,
    );
    runner.setMasterMigration(transaction);
    try {
      await runner.run(new Steps(em.getDriver(), config) as Migration, step);
    } catch (error) {
      throw new OperatorError(
        `The migration ${migration.name} failed, and nothing was changed: ${messageOf(error)}`,
      );
    }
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

  private async locked<T>(work: (all: MigrationFile[], applied: string[]) => Promise<T>): Promise<T> {
    checkServer(this.db.server, this.db.layout);
    const all = await listMigrations(this.dir);
    const lock = await this.db.openConnection();
    try {
      await lock.query('select pg_advisory_lock(hashtext($1))', [MIGRATIONS_TABLE]);
      await this.checkRights(lock, !isInstalled(this.db.layout));
      await this.createTable(lock);
      const applied = await appliedIn(lock);
      const unknown = applied.find((name) => !all.some((each) => each.name === name));
      if (unknown) {
        throw new OperatorError(`The database is newer than this TaskFlow: it has the migration ${unknown}`);
      }
      return await work(all, applied);
    } finally {
      await lock.end();
    }
  }
}

async function appliedIn(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(`select name from ${MIGRATIONS_TABLE} order by id`);
  return rows.map(({ name }) => name);
}
