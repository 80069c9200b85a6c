import DataLoader from 'dataloader';
import { groupBy } from 'es-toolkit';
import type { Context } from './context.ts';
import { type Sql, sql } from './database/sql.ts';
import { isUuid } from './validation.ts';

export type Loader<Row> = (ctx: Context, id: string) => Promise<Row | undefined>;

/** Loads rows by id, with one statement for all the ids that a request asks for at once. */
export function defineLoader<Row extends { id: string }>(
  select: (ids: readonly string[], ctx: Context) => Sql,
): Loader<Row> {
  const create = (ctx: Context): DataLoader<string, Row | undefined> =>
    new DataLoader(async (ids) => {
      // A malformed id matches nothing, and must not fail the others in its batch.
      const rows = await ctx.db.rows<Row>(select(ids.filter(isUuid), ctx));
      const byId = new Map(rows.map((row) => [row.id, row]));
      return ids.map((id) => byId.get(id.toLowerCase()));
    });
  return (ctx, id) => ctx.memo(select, () => create(ctx)).load(id);
}

/** Stands for the parent's id in a statement given to `loadChildren`. */
export const PARENT_ID = sql`parent.id`;

/** Runs a statement about one parent. Calls with the same statement share a round trip, each keeping its order. */
export function loadChildren<Row>(ctx: Context, parentId: string, statement: Sql): Promise<Row[]> {
  const create = (): DataLoader<string, Row[]> =>
    new DataLoader(async (ids) => {
      const rows = await ctx.db.rows<Row & { batchKey: string }>(sql`
        select parent.id as "batchKey", child.*
        from unnest(${ids}::uuid[]) as parent (id) cross join lateral (${statement}) as child`);
      const byParent = groupBy(rows, (row) => row.batchKey);
      return ids.map((id) => byParent[id] ?? []);
    });
  return ctx.memo(JSON.stringify(statement.toQuery()), create).load(parentId);
}
