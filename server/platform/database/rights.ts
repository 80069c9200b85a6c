import { uniq } from 'es-toolkit';
import pg from 'pg';
import { OperatorError } from '../errors.ts';
import { EXTENSIONS, JOBS_SCHEMA, type Layout } from './layout.ts';
import type { Server } from './requirements.ts';

export interface Needs {
  /** The names of TaskFlow's tables. */
  tables: string[];
  /** Whether they are about to be altered, which only their owner may do. */
  willMigrate: boolean;
}

const ON_DATABASE = `
  select format('GRANT CREATE ON DATABASE %I TO %I', current_database(), current_user) as remedy
  where not has_database_privilege(current_database(), 'create')
    and (to_regnamespace($1) is null or not $2::name[] <@ array(select extname from pg_extension))`;

// The job queue's schema is among those to create in, if someone made it beforehand.
const ON_SCHEMAS = `
  select format('GRANT %s ON SCHEMA %I TO %I', lacking, nspname, current_user) as remedy
  from pg_namespace, concat_ws(', ',
    case when not has_schema_privilege(oid, 'usage') then 'USAGE' end,
    case when nspname = any($2) and not has_schema_privilege(oid, 'create') then 'CREATE' end) as lacking
  where (nspname = any($1) or nspname = any($2)) and lacking <> '' order by nspname`;

// The path names only schemas that are missing or closed. One that is there comes first.
const FOR_A_HOME = String.raw`
  select case when n.oid is null then format('CREATE SCHEMA %I AUTHORIZATION %I', name, current_user)
    else format('GRANT USAGE, CREATE ON SCHEMA %I TO %I', name, current_user) end as remedy
  from regexp_matches(current_setting('search_path'), '"(?:[^"]|"")+"|[^",\s]+', 'g') with ordinality as path (entry, place),
    concat(case when btrim(entry[1], '"') = '$user' then current_user else (parse_ident(entry[1]))[1] end) as name
  left join pg_namespace n on nspname = name
  order by n.oid is null, place limit 1`;

// To be made a member of a superuser would be far more than TaskFlow needs.
const ON_TABLES = `
  select case when rolsuper then format('ALTER TABLE %I.%I OWNER TO %I', nspname, relname, current_user)
    else format('GRANT %I TO %I', rolname, current_user) end as remedy
  from pg_class c join pg_namespace n on n.oid = relnamespace join pg_roles r on r.oid = relowner
  where relkind in ('r', 'v') and (nspname = any($1) and relname = any($2) or nspname = $3)
    and not pg_has_role(relowner, 'usage')
    and ($4 and nspname <> $3 or exists (
      select from unnest('{select, insert, update, delete}'::text[]) as privilege
      where not has_table_privilege(c.oid, privilege)))
  order by nspname, relname`;

/** Refuses a role that lacks a right, in one line that holds every statement to run. */
export async function checkRights(
  client: pg.ClientBase,
  { role, database }: Server,
  layout: Layout,
  { tables, willMigrate }: Needs,
): Promise<void> {
  const ask = async (query: string, ...values: unknown[]): Promise<string[]> =>
    (await client.query<{ remedy: string }>(query, values)).rows.map(({ remedy }) => remedy);
  const { home, hasTables, migrationsSchema, elsewhere, needed } = layout;

  // A second installation would take the first one's jobs, as a database has one queue.
  if (!hasTables && elsewhere !== undefined) {
    const schema = pg.escapeIdentifier(elsewhere);
    throw new OperatorError(
      `TaskFlow's tables are in the schema ${schema}, which the role ${role} does not see. Use another database, or run: ` +
        `GRANT USAGE, CREATE ON SCHEMA ${schema} TO ${role}; ALTER ROLE ${role} IN DATABASE ${database} SET search_path = ${schema};`,
    );
  }

  const remedies = [
    ...(await ask(ON_DATABASE, JOBS_SCHEMA, EXTENSIONS)),
    ...(home === undefined ? await ask(FOR_A_HOME) : []),
    ...(await ask(ON_SCHEMAS, [...needed, JOBS_SCHEMA], willMigrate ? [home, JOBS_SCHEMA] : [])),
    ...(await ask(ON_TABLES, [home, migrationsSchema], tables, JOBS_SCHEMA, willMigrate)),
  ];
  if (home === undefined && remedies.length === 0) {
    remedies.push(`ALTER ROLE ${role} IN DATABASE ${database} SET search_path = public`);
  }
  if (remedies.length === 0) return;
  throw new OperatorError(
    `The role ${role} lacks rights in the database ${database}. As its owner or a superuser, run: ${uniq(remedies).join('; ')};`,
  );
}
