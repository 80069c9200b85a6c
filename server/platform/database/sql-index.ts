import { type EntityClass, Index } from '@mikro-orm/core';

/** An index that `@Index` cannot express, such as a partial one. `definition` is what follows `on`. */
export function SqlIndex(name: string, definition: string): (entity: EntityClass<object>) => void {
  return (entity) => {
    Index({ name, expression: `create index ${name} on ${definition}` })(entity);
  };
}
