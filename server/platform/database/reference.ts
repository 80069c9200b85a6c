import { type EntityName, ManyToOne } from '@mikro-orm/core';
import { snakeCase } from 'es-toolkit';

interface ReferenceOptions {
  nullable?: boolean;
  /** Part of the primary key. */
  primary?: boolean;
  onDelete?: 'cascade' | 'set null' | 'no action';
}

/** A foreign key held as a plain id. Relations are read through loaders, never through the ORM. */
export function References(
  target: () => EntityName<object>,
  options: ReferenceOptions = {},
): PropertyDecorator {
  return (prototype, property) => {
    const name = String(property);
    ManyToOne(target, {
      mapToPk: true,
      fieldName: snakeCase(name),
      nullable: options.nullable ?? false,
      primary: options.primary ?? false,
      deleteRule: options.onDelete ?? 'cascade',
      updateRule: 'no action',
    })(prototype, name);
  };
}
