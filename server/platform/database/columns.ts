import { type EntityClass, MetadataStorage } from '@mikro-orm/core';
import { memoize, snakeCase } from 'es-toolkit';
import { type Sql, trusted } from './sql.ts';

export const propertiesOf = memoize((entity: EntityClass<object>) =>
  Object.values(
    MetadataStorage.getMetadataFromDecorator<Record<string, unknown>>(entity as never).properties,
  ).map(({ name, hidden }) => ({ name, hidden, column: snakeCase(name) })),
);

/** The select list that reads plain rows in the shape of an entity, less its hidden properties. */
export function columnsOf<T extends object>(entity: EntityClass<T>, alias: string, only?: Set<string>): Sql {
  const shown = propertiesOf(entity).filter(({ name, hidden }) => !hidden && (only?.has(name) ?? true));
  return selectList(shown, alias);
}

/** With the hidden properties, for a row that is to be changed. */
export function storedColumnsOf(entity: EntityClass<object>, alias: string, only?: Set<string>): Sql {
  const stored = propertiesOf(entity).filter(({ name }) => only?.has(name) ?? true);
  return selectList(stored, alias);
}

/** With `*`, a prepared statement would fail once another process had added a column. */
const selectList = (properties: { name: string; column: string }[], alias: string): Sql =>
  trusted(properties.map(({ name, column }) => `${alias}.${column} as "${name}"`).join(', '));
