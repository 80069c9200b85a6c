import { type EntityClass, MetadataStorage } from '@mikro-orm/core';
import { snakeCase } from 'es-toolkit';
import { type Sql, trusted } from './sql.ts';

/** The select list that reads plain rows in the shape of an entity, less its hidden properties. */
export function columnsOf<T extends object>(entity: EntityClass<T>, alias: string): Sql {
  const { properties } = MetadataStorage.getMetadataFromDecorator<Record<string, unknown>>(entity as never);
  const names = Object.values(properties)
    .filter((property) => !property.hidden)
    .map((property) => property.name);
  return trusted(names.map((name) => `${alias}.${snakeCase(name)} as "${name}"`).join(', '));
}
