import { uniq } from 'es-toolkit';
import pg from 'pg';

export const MIGRATIONS_TABLE = 'taskflow_migrations';
export const JOBS_SCHEMA = 'graphile_worker';

/** The migrations name their operator classes with no schema. */
export const EXTENSIONS = ['pg_trgm', 'btree_gin'];

/** Where in a database TaskFlow's objects are, or will be. */
export interface Layout {
  /** The schema of the tables. Undefined where the role's search path has none that it may use. */
  home: string | undefined;
  /** Whether the tables are there, be they TaskFlow's or the Go service's. */
  hasTables: boolean;
  /** The schema of the migrations' table, once there is one. */
  migrationsSchema: string | undefined;
  /** A schema outside the search path that holds the tables. */
  elsewhere: string | undefined;
  /** The schemas that TaskFlow's own SQL needs, with `home` first. */
  needed: string[];
  /** Those, and the rest of the role's own path, on which plugins may count. */
  searchPath: string[];
}

interface Schema {
  name: string;
  /** Its place in the search path, from 1. */
  place: number | null;
  hasTables: boolean;
  hasMigrations: boolean;
  hasExtension: boolean;
}

const SCHEMAS = `
  select nspname as name, array_position(current_schemas(false), nspname) as place,
    (select count(*) = 3 from pg_class
     where relnamespace = n.oid and relname in ('user_sessions', 'projects', 'tasks')) as "hasTables",
    exists (select from pg_class where relnamespace = n.oid and relname = $1) as "hasMigrations",
    exists (select from pg_extension where extnamespace = n.oid and extname = any($2)) as "hasExtension"
  from pg_namespace n order by place, name`;

export async function readLayout(client: pg.ClientBase): Promise<Layout> {
  const { rows: schemas } = await client.query<Schema>(SCHEMAS, [MIGRATIONS_TABLE, EXTENSIONS]);
  const onPath = schemas.filter(({ place }) => place !== null);
  const home = onPath.find(({ hasTables }) => hasTables) ?? onPath[0];
  // Release 0.1.0 put this table in `public`, wherever the others went.
  const inPublic = schemas.find(({ name, hasTables }) => name === 'public' && !hasTables);
  const migrations = [home, inPublic].find((schema) => schema?.hasMigrations);
  const elsewhere = schemas.find(
    ({ place, hasTables, hasMigrations }) =>
      place === null && hasTables && (hasMigrations || inPublic?.hasMigrations),
  );
  const needed = [home, migrations, ...schemas.filter(({ hasExtension }) => hasExtension)];
  const namesOf = (list: (Schema | undefined)[]): string[] => uniq(list.flatMap((each) => each?.name ?? []));
  return {
    home: home?.name,
    hasTables: home?.hasTables ?? false,
    migrationsSchema: migrations?.name,
    elsewhere: elsewhere?.name,
    needed: namesOf(needed),
    searchPath: namesOf([home, ...onPath, ...needed]),
  };
}

export const pathOf = (schemas: string[]): string => schemas.map(pg.escapeIdentifier).join(', ');
