import { type EntityClass, MetadataStorage } from '@mikro-orm/core';
import { snakeCase } from 'es-toolkit';
import { type Sql, trusted } from './sql.ts';

const propertiesOf = (entity: EntityClass<object>): { name: string; hidden?: boolean }[] =>
  Object.values(
    MetadataStorage.getMetadataFromDecorator<Record<string, unknown>>(entity as never).properties,
  );

/** The select list that reads plain rows in the shape of an entity, less its hidden properties. */
export function columnsOf<T extends object>(entity: EntityClass<T>, alias: string): Sql {
  const shown = propertiesOf(entity).filter(({ hidden }) => !hidden);
  return trusted(shown.map(({ name }) => `${alias}.${snakeCase(name)} as "${name}"`).join(', '));
}

/** The select list for `entityOf`. With `*`, a prepared statement would fail once another process had added a column. */
export function storedColumnsOf<T extends object>(entity: EntityClass<T>, alias: string): Sql {
  return trusted(
    propertiesOf(entity)
      .map(({ name }) => `${alias}.${snakeCase(name)}`)
      .join(', '),
  );
}
