import type { Context } from '#platform/context';
import { joinSql, type Sql, sql } from '#platform/database/sql';
import { ExtensionPoint } from '#platform/extension-point';

type Lookup = (key: Sql, number: Sql) => Sql;

/** Each selects the ids of the tasks that once had an identifier. */
export const formerIdentifiers = new ExtensionPoint<Lookup>();

const present: Lookup = (key, number) => sql`
  select named.id from projects keyed join tasks named on named.project_id = keyed.id
  where keyed.key = ${key} and named.number = ${number}`;

/** Selects the ids of the tasks that have or had an identifier, whoever may see them. Keys are not unique. */
export const tasksCalled = (ctx: Context, key: Sql, number: Sql): Sql =>
  joinSql(
    [present, ...formerIdentifiers.in(ctx)].map((lookup) => lookup(key, number)),
    ' union ',
  );
