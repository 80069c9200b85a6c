import type { EntityClass } from '@mikro-orm/core';
import { propertiesOf } from './columns.ts';
import { joinSql, type Sql, sql, trusted } from './sql.ts';

/** The id that a row's copy gets. */
export type CopyId = (id: Sql) => Sql;

/**
 * Works the id out from the original's, so that rows which refer to each other need no table of ids. Only its end is
 * replaced, which keeps the order of the rows. Each copying needs a new `salt`, which is a UUID.
 */
export const copyIdsBy =
  (salt: string): CopyId =>
  (id) =>
    sql`(left(${id}::text, 26) || left(encode(sha256(uuid_send(${salt}::uuid) || uuid_send(${id})), 'hex'), 10))::uuid`;

/** A statement that copies the rows that pass, with every property that is not `changed`. SQL calls a row `alias`. */
export function copyRows<T extends object>(
  entity: EntityClass<T>,
  [table, alias]: [table: string, alias: string],
  where: Sql,
  changed: { [Name in keyof T]?: Sql },
): Sql {
  const properties = propertiesOf(entity);
  const values = properties.map(
    ({ name, column }) => changed[name as keyof T] ?? trusted(`${alias}.${column}`),
  );
  return sql`
    insert into ${trusted(`${table} (${properties.map(({ column }) => column).join(', ')})`)}
    select ${joinSql(values, ', ')} from ${trusted(`${table} ${alias}`)} where ${where}`;
}

/** Several writes as one statement. They all read the same snapshot, and none sees the rows of another. */
export function asOneStatement(writes: Sql[]): Sql {
  const parts = writes.map((write, index) => sql`${trusted(`write_${index}`)} as (${write})`);
  return sql`with ${joinSql(parts, ', ')} select`;
}
