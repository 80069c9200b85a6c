import type pg from 'pg';

/**
 * Starts each query of the catalogue. It narrows that to what the role can reach and no extension brought.
 * A table that is closed to the role is another program's, unless it has the owner of TaskFlow's own. So are
 * the types and functions of that table's owner, unless a column or a trigger of ours uses them.
 * Names are quoted, and have no schema where the search path finds them, since the target's path may differ.
 */
const WITH_OWN_OBJECTS = `
  with from_extensions as (select classid, objid from pg_depend where deptype = 'e'),
  all_schemas as (
    select oid, nspname, nspowner from pg_namespace
    where nspname !~ '^pg_' and nspname <> 'information_schema' and (tableoid, oid) not in (table from_extensions)),
  schemas as (select * from all_schemas where has_schema_privilege(oid, 'usage')),
  all_relations as (
    select *, oid::regclass::text as name from pg_class
    where relnamespace in (select oid from schemas) and (tableoid, oid) not in (table from_extensions)),
  closed_relations as (
    select oid from all_relations
    where relkind in ('r', 'p', 'v', 'm', 'S') and not has_table_privilege(oid, 'select')
      and relowner not in (select relowner from all_relations where name in ('user_sessions', 'taskflow_migrations'))),
  of_other_programs as (
    select oid from closed_relations where oid not in (
      select objid from pg_depend where classid = 'pg_class'::regclass and refclassid = classid
        and deptype in ('a', 'i') and refobjid not in (table closed_relations))),
  relations as (select * from all_relations where oid not in (table of_other_programs)),
  tables as (select * from relations where relkind in ('r', 'p')),
  other_owners as (select relowner from all_relations where oid in (table of_other_programs)),
  types as (
    select *, oid::regtype::text as name from pg_type
    where typnamespace in (select oid from schemas) and (tableoid, oid) not in (table from_extensions)
      and (typowner not in (table other_owners)
        or oid in (select atttypid from pg_attribute where attrelid in (select oid from tables)))),
  routines as (
    select *, oid::regprocedure::text as name from pg_proc
    where pronamespace in (select oid from schemas) and (tableoid, oid) not in (table from_extensions)
      and (proowner not in (table other_owners)
        or oid in (select tgfoid from pg_trigger where tgrelid in (select oid from tables))))`;

export interface Table {
  name: string;
  /** Quoted, and without those that PostgreSQL computes. */
  columns: string[];
}

export interface Sequence {
  name: string;
  lastValue: string;
  isCalled: boolean;
}

export async function fromCatalogue<Row extends pg.QueryResultRow>(
  client: pg.ClientBase,
  query: string,
): Promise<Row[]> {
  return (await client.query<Row>(`${WITH_OWN_OBJECTS} ${query}`)).rows;
}

/** The tables that hold rows themselves, so partitions and not their parents. */
export function readTables(client: pg.ClientBase): Promise<Table[]> {
  return fromCatalogue<Table>(
    client,
    `select name, array(
       select quote_ident(attname) from pg_attribute
       where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum) as columns
     from tables t where relkind = 'r' order by name`,
  );
}

/** Sequences are outside any snapshot. Read after one began, they are at or past every value in it. */
export async function readSequences(client: pg.ClientBase): Promise<Sequence[]> {
  const sequences: Sequence[] = [];
  for (const { name } of await fromCatalogue<{ name: string }>(
    client,
    `select name from relations where relkind = 'S' order by name`,
  )) {
    const { rows } = await client.query<Sequence>(
      `select $1::text as name, last_value::text as "lastValue", is_called as "isCalled" from ${name}`,
      [name],
    );
    sequences.push(...rows);
  }
  return sequences;
}

/** Describes the objects that no kind of definition covers, so that nobody first misses them at a restore. */
export async function readUncovered(client: pg.ClientBase): Promise<string[]> {
  const rows = await fromCatalogue<{ description: string }>(
    client,
    `select pg_describe_object(catalogue, oid, 0) as description from (
       select 'pg_namespace'::regclass, oid from all_schemas where oid not in (select oid from schemas)
       union all select 'pg_class'::regclass, oid from relations where relkind = 'f'
       union all select 'pg_class'::regclass, oid from of_other_programs
       union all select 'pg_type'::regclass, oid from types where typtype = 'r'
       union all select 'pg_proc'::regclass, oid from routines where prokind = 'a'
       union all select 'pg_policy'::regclass, oid from pg_policy where polrelid in (select oid from tables)
       union all select 'pg_rewrite'::regclass, oid from pg_rewrite where ev_class in (select oid from tables)
       union all select classid::regclass, objid from pg_depend
         where refclassid = 'pg_namespace'::regclass and refobjid in (select oid from schemas)
           and classid <> all ('{pg_class, pg_type, pg_proc, pg_extension, pg_default_acl, pg_statistic_ext}'::regclass[])
           and (classid, objid) not in (table from_extensions)
     ) as uncovered (catalogue, oid) order by 1`,
  );
  return rows.map(({ description }) => description);
}

/** A table as COPY wants it named. */
export const withColumns = ({ name, columns }: Table): string =>
  columns.length > 0 ? `${name} (${columns.join(', ')})` : name;

/** So a policy that would hide rows is an error, and a function may come before what it uses. */
export async function prepareToCopy(client: pg.ClientBase, scope: 'session' | 'local'): Promise<void> {
  await client.query(`set ${scope} row_security = off; set ${scope} check_function_bodies = off`);
}
