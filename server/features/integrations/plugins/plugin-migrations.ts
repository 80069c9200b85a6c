import { noop } from 'es-toolkit';
import type { Database } from '#platform/database/database';
import type { MigrationStatus } from '#platform/database/migrations';
import { messageOf } from '#platform/errors';
import type { Migration, Plugin, Queryable } from './contract.ts';
import { queryableOn } from './plugin-database.ts';

/** One plugin's migrations. Each step is a transaction under a lock, so processes that start together take turns. */
export class PluginMigrations {
  private readonly all: Migration[];

  constructor(
    private readonly db: Database,
    private readonly plugin: Plugin,
  ) {
    this.all = plugin.migrations ?? [];
  }

  /** Applies all that are pending, or none if `signal` aborts, and returns their names. */
  up(signal?: AbortSignal): Promise<string[]> {
    return this.locked(async (db, applied) => {
      const pending = this.all.filter(({ id }) => !applied.includes(id));
      for (const migration of pending) {
        await this.step(migration, async () => {
          await migration.up(db);
          await db.query('insert into plugin_migrations (plugin, id, applied_at) values ($1, $2, now())', [
            this.plugin.name,
            migration.id,
          ]);
        });
      }
      return pending.map((migration) => this.nameOf(migration));
    }, signal);
  }

  /** Reverts the last one that is applied, and returns its name. */
  down(): Promise<string | undefined> {
    return this.locked(async (db, applied) => {
      const last = this.all.findLast(({ id }) => applied.includes(id));
      if (!last) return undefined;
      await this.step(last, async () => {
        if (!last.down) throw new Error('it has no down step');
        await last.down(db);
        await db.query('delete from plugin_migrations where plugin = $1 and id = $2', [
          this.plugin.name,
          last.id,
        ]);
      });
      return this.nameOf(last);
    });
  }

  status(): Promise<MigrationStatus[]> {
    return this.locked((_, applied) =>
      Promise.resolve(
        this.all.map((each) => ({ name: this.nameOf(each), applied: applied.includes(each.id) })),
      ),
    );
  }

  private nameOf({ id }: Migration): string {
    return `${this.plugin.name}/${id}`;
  }

  private async step({ id }: Migration, work: () => Promise<void>): Promise<void> {
    await work().catch((cause: unknown) => {
      throw new Error(`the migration ${id} failed, and nothing was changed: ${messageOf(cause)}`, { cause });
    });
  }

  private async locked<T>(
    work: (db: Queryable, applied: string[]) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    const connection = await this.db.openConnection();
    // Ending the connection is the rollback.
    const end = (): Promise<void> => connection.end().catch(noop);
    signal?.addEventListener('abort', () => void end());
    try {
      signal?.throwIfAborted();
      const db = queryableOn(connection);
      // A statement that nobody waits for would keep its locks. Not every system can make this check.
      await db.query(`set client_connection_check_interval = '1s'`).catch(noop);
      await db.query('begin');
      await db.query('select pg_advisory_xact_lock(hashtextextended($1, 0))', [`plugin ${this.plugin.name}`]);
      const result = await work(db, await this.appliedIn(db));
      await db.query('commit');
      return result;
    } finally {
      await end();
    }
  }

  private async appliedIn(db: Queryable): Promise<string[]> {
    // `migrate status` may come before TaskFlow's own migrations.
    const tables = await db.query(`select where to_regclass('plugin_migrations') is not null`);
    if (tables.length === 0) return [];
    const rows = await db.query<{ id: string }>('select id from plugin_migrations where plugin = $1', [
      this.plugin.name,
    ]);
    const unknown = rows.find((row) => !this.all.some(({ id }) => id === row.id));
    if (unknown) throw new Error(`the database is newer than the plugin: it has the migration ${unknown.id}`);
    return rows.map(({ id }) => id);
  }
}
