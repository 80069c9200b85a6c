import type { Context } from './context.ts';
import { batch } from './database/batch.ts';
import { type Sql, sql } from './database/sql.ts';
import { isUuid } from './validation.ts';

// A request remembers what it has loaded. The rows may be shared with other requests, so they are never changed.

export type Loader<Row> = (ctx: Context, id: string) => Promise<Row | undefined>;

interface Loading<Value> {
  promise: Promise<Value>;
  value?: Value;
}

/** The subquery hides the number of ids from PostgreSQL, which would otherwise plan the statement anew for each. */
const idArray = (ids: readonly string[]): Sql => sql`((select ${ids}::uuid[])::uuid[])`;

const newCache = <Value>(): Map<string, Loading<Value>> => new Map();

function remembered<Value>(
  ctx: Context,
  kind: unknown,
  id: string,
  load: () => Promise<Value>,
): Promise<Value> {
  const cache = ctx.memo(kind, newCache<Value>);
  const known = cache.get(id);
  if (known) return known.promise;
  const loading: Loading<Value> = { promise: load().then((value) => (loading.value = value)) };
  cache.set(id, loading);
  return loading.promise;
}

/** Loads rows by id, with one statement for all the ids that are asked for at once. A malformed id matches nothing. */
export function defineLoader<Row extends { id: string }>(
  select: (ids: Sql) => Sql,
): Loader<Row> & {
  /** The row, if this request has it already. In a long list, that saves a promise for each item. */
  peek(ctx: Context, id: string): Row | undefined;
  /** Gives this request a row that is known to be current, so that it is not read. */
  prime(ctx: Context, row: Row): void;
} {
  async function read({ db }: Context, ids: readonly string[]): Promise<(Row | undefined)[]> {
    const rows = await db.rows<Row>(select(idArray(ids.filter(isUuid))));
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.map((id) => byId.get(id.toLowerCase()));
  }
  const load: Loader<Row> = (ctx, id) =>
    remembered(ctx, select, id, () => batch(ctx.db, select, id, (ids) => read(ctx, ids)));
  return Object.assign(load, {
    peek: (ctx: Context, id: string) => ctx.memo(select, newCache<Row>).get(id)?.value,
    prime: (ctx: Context, row: Row) =>
      void ctx.memo(select, newCache<Row>).set(row.id, { promise: Promise.resolve(row), value: row }),
  });
}

/** Loads a row that depends on who asks. `select` gets one id and the caller's, each as a SQL expression. */
export function definePersonalLoader<Row>(select: (id: Sql, person: Sql) => Sql): Loader<Row> {
  const statement = select(sql`asked.id`, sql`asked.person`);

  async function read({ db }: Context, keys: readonly string[]): Promise<(Row | undefined)[]> {
    const [ids, people] = [keys.map((key) => key.slice(0, 36)), keys.map((key) => key.slice(36))];
    const rows = await db.rows<Row & { nth: number }>(sql`
      select asked.nth, found.* from unnest(${idArray(ids)}, ${idArray(people)}) with ordinality as asked (id, person, nth)
      cross join lateral (${statement}) as found`);
    const byPlace = new Map(rows.map((row) => [row.nth, row]));
    return keys.map((_, index) => byPlace.get(index + 1));
  }
  return (ctx, id) =>
    remembered(ctx, select, id, () =>
      isUuid(id)
        ? batch(ctx.db, select, id + ctx.actor.id, (keys) => read(ctx, keys))
        : Promise.resolve(undefined),
    );
}

/** Stands for the parent's id in a statement given to `loadChildren`. */
export const PARENT_ID = sql`parent.id`;

/** Runs a statement about one parent. Calls with the same statement share a round trip, each keeping its order. */
export function loadChildren<Row>(ctx: Context, parentId: string, statement: Sql): Promise<Row[]> {
  async function read(ids: readonly string[]): Promise<Row[][]> {
    const rows = await ctx.db.rows<Row & { nth: number }>(sql`
      select parent.nth, child.*
      from unnest(${idArray(ids)}) with ordinality as parent (id, nth) cross join lateral (${statement}) as child`);
    const byParent = ids.map((): Row[] => []);
    for (const row of rows) byParent[row.nth - 1]?.push(row);
    return byParent;
  }
  const { text, values } = statement.toQuery();
  const kind = text + JSON.stringify(values);
  return remembered(ctx, kind, parentId, () => batch(ctx.db, kind, parentId, read));
}
