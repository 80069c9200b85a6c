import type { EntityClass, EntityManager } from '@mikro-orm/postgresql';

/**
 * A row, as `columnsOf` or `storedColumnsOf` selects it, as an entity whose changes are written. One that the manager
 * already has keeps its edits.
 */
export const entityOf = <T extends object>(em: EntityManager, type: EntityClass<T>, row: T): T =>
  em.merge(type, row as never, { convertCustomTypes: true, validate: false, cascade: false });
