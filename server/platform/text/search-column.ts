import { Property } from '@mikro-orm/core';
import { searchTextOf } from './search.ts';

/** A column that holds the folded text of other properties, rewritten with every insert and update. */
export function SearchColumn<T extends object>(
  parts: (entity: T) => (string | null)[],
): (prototype: T, property: string) => void {
  const compute = (entity: T): string => searchTextOf(...parts(entity));
  return (prototype, property) => {
    Property<T>({ type: 'text', hidden: true, onCreate: compute, onUpdate: compute })(prototype, property);
  };
}
