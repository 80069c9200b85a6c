import { type EntityClass, MetadataStorage } from '@mikro-orm/core';
import { memoize, snakeCase } from 'es-toolkit';
import { type Sql, trusted } from './sql.ts';

const propertiesOf = memoize((entity: EntityClass<object>) =>
  Object.values(
    MetadataStorage.getMetadataFromDecorator<Record<string, unknown>>(entity as never).properties,
  ).map(({ name, hidden }) => ({ name, hidden, column: snakeCase(name) })),
);

/** The select list that reads plain rows in the shape of an entity, less its hidden properties. */
export function columnsOf<T extends object>(entity: EntityClass<T>, alias: string, only?: Set<string>): Sql {
  const shown = propertiesOf(entity).filter(({ name, hidden }) => !hidden && (only?.has(name) ?? true));
  return trusted(shown.map(({ name, column }) => `${alias}.${column} as "${name}"`).join(', '));
}

/** The select list for `entityOf`. With `*`, a prepared statement would fail once another process had added a column. */
export function storedColumnsOf<T extends object>(entity: EntityClass<T>, alias: string): Sql {
  return trusted(
    propertiesOf(entity)
      .map(({ column }) => `${alias}.${column}`)
      .join(', '),
  );
}
