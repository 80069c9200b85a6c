import { UnderscoreNamingStrategy } from '@mikro-orm/core';

const SUFFIXES: Record<string, string> = { foreign: 'fkey', unique: 'key' };

/** Names constraints as PostgreSQL does, so that the plain SQL of the migrations matches the entities. */
export class PostgresNames extends UnderscoreNamingStrategy {
  override indexName(...[table, columns, type]: Parameters<UnderscoreNamingStrategy['indexName']>): string {
    const suffix = SUFFIXES[type];
    return suffix ? [table, ...columns, suffix].join('_') : super.indexName(table, columns, type);
  }
}
