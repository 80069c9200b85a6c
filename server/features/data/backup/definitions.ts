import type pg from 'pg';
import { fromCatalogue } from './catalogue.ts';

const SEQUENCES_AND_COLUMNS = `,
  sequences as (
    select r.name, seqtypid, deptype, refobjid as table_id, refobjsubid as column_number,
      format('increment by %s minvalue %s maxvalue %s start with %s cache %s %s',
        seqincrement, seqmin, seqmax, seqstart, seqcache, case when seqcycle then 'cycle' end) as options
    from relations r join pg_sequence on seqrelid = r.oid
    left join pg_depend on classid = 'pg_class'::regclass and objid = r.oid
      and refclassid = 'pg_class'::regclass and deptype in ('a', 'i')),
  columns as (
    select r.name as table_name, relkind, attrelid, attnum, attislocal, quote_ident(attname) as name,
      case when attgenerated = '' then pg_get_expr(adbin, adrelid) end as default_value,
      concat_ws(' ', quote_ident(attname), format_type(atttypid, atttypmod),
        case when attcollation <> typcollation then 'collate ' || attcollation::regcollation end,
        case when attnotnull then 'not null' end,
        case when attgenerated <> '' then format('generated always as (%s) %s',
          pg_get_expr(adbin, adrelid), case attgenerated when 's' then 'stored' else 'virtual' end) end,
        (select format('generated %s as identity (sequence name %s %s)',
           case attidentity when 'a' then 'always' else 'by default' end, s.name, options)
         from sequences s where (table_id, column_number) = (attrelid, attnum) and deptype = 'i')) as definition
    from relations r join pg_attribute on attrelid = r.oid and attnum > 0 and not attisdropped
    join pg_type on pg_type.oid = atttypid
    left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum))`;

const columnsOf = (relation: string): string =>
  `(select string_agg(definition, ', ' order by attnum) from columns where attrelid = ${relation} and attislocal)`;

// A table has one primary key, whatever its name.
const constraintsOf = (types: string): string => `
  select t.name || ' ' || case contype when 'p' then 'primary key' else quote_ident(conname) end,
    format('alter table %s add constraint %I %s', t.name, conname, pg_get_constraintdef(c.oid)),
    format('alter table %s drop constraint %I', t.name, conname)
  from pg_constraint c join tables t on t.oid = conrelid
  where contype in (${types}) and conislocal and conparentid = 0`;

/** For each kind of object, a query for its name, the SQL that creates it, and any that drops it. */
const QUERIES = {
  schema: `
    select quote_ident(nspname), format('create schema if not exists %I', nspname),
      case when pg_has_role(nspowner, 'usage') and oid not in (select extnamespace from pg_extension)
        then format('drop schema %I cascade', nspname) end
    from schemas where nspname <> 'public' and nspname <> all (current_schemas(false))`,
  extension: `
    select quote_ident(extname), format('create extension if not exists %I %s cascade', extname,
      case when nspname <> all (current_schemas(false)) then 'schema ' || quote_ident(nspname) end), null
    from pg_extension join pg_namespace n on n.oid = extnamespace`,
  type: `
    select name, case typtype
      when 'e' then format('create type %s as enum (%s)', name,
        (select string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = t.oid))
      when 'c' then format('create type %s as (%s)', name, ${columnsOf('typrelid')})
      else concat_ws(' ', 'create domain', name, 'as', format_type(typbasetype, typtypmod),
        'collate ' || nullif(typcollation, 0)::regcollation, 'default ' || pg_get_expr(typdefaultbin, 0),
        case when typnotnull then 'not null' end,
        (select string_agg(format('constraint %I %s', conname, pg_get_constraintdef(oid)), ' ' order by conname)
         from pg_constraint where contypid = t.oid and contype = 'c' and convalidated)) end,
      case when pg_has_role(typowner, 'usage') then format('drop type if exists %s cascade', name) end
    from types t where typtype in ('e', 'd') or typrelid in (select oid from relations where relkind = 'c')`,
  sequence: `
    select name, format('create sequence %s as %s %s', name, seqtypid::regtype, options),
      format('drop sequence if exists %s cascade', name)
    from sequences where deptype is distinct from 'i'`,
  table: `
    select name, concat_ws(' ', 'create table', name,
      case when relispartition then format('partition of %s %s', parents, pg_get_expr(relpartbound, t.oid))
        else concat('(', ${columnsOf('t.oid')}, ')', ' inherits (' || parents || ')') end,
      'partition by ' || pg_get_partkeydef(t.oid)),
      format('drop table if exists %s cascade', name)
    from tables t, lateral (
      select string_agg(inhparent::regclass::text, ', ' order by inhseqno) from pg_inherits where inhrelid = t.oid
    ) as inherited (parents)`,
  column: `
    select table_name || '.' || name, format('alter table %s add if not exists %s', table_name, definition), null
    from columns where relkind in ('r', 'p') and attislocal`,
  function: String.raw`
    select name, case when pg_function_is_visible(oid)
        then regexp_replace(pg_get_functiondef(oid), '^(CREATE OR REPLACE \w+ )(("[^"]*")+|[^."]+)\.', '\1')
        else pg_get_functiondef(oid) end,
      case when pg_has_role(proowner, 'usage') then format('drop routine if exists %s cascade', name) end
    from routines r where prokind <> 'a'
      and not exists (select from pg_depend where classid = 'pg_proc'::regclass and objid = r.oid and deptype = 'i')`,
  default: `
    select table_name || '.' || name,
      format('alter table only %s alter %s set default %s', table_name, name, default_value), null
    from columns where relkind in ('r', 'p') and default_value is not null`,
  'sequence owner': `
    select s.name, format('alter sequence %s owned by %s.%s', s.name, table_name, c.name), null
    from sequences s join columns c on (table_id, column_number) = (attrelid, attnum) where deptype = 'a'`,
  key: constraintsOf(`'p', 'u', 'x'`),
  view: `
    select name, concat_ws(' ', 'create', kind, name, 'with (' || array_to_string(reloptions, ', ') || ')',
        'as', rtrim(pg_get_viewdef(oid), ';'), case relkind when 'm' then 'with no data' end),
      format('drop %s if exists %s cascade', kind, name)
    from relations, concat(case relkind when 'm' then 'materialized ' end, 'view') as kind where relkind in ('v', 'm')`,
  'view contents': `
    select name, 'refresh materialized view ' || name, null from relations where relkind = 'm' and relispopulated`,
  index: `
    select name, regexp_replace(pg_get_indexdef(r.oid, 0, true), ' ON ONLY ', ' ON '), 'drop index ' || name
    from relations r join pg_index on indexrelid = r.oid
    where indisvalid and not relispartition and indrelid in (select oid from relations)
      and not exists (select from pg_constraint where conindid = r.oid and contype in ('p', 'u', 'x'))`,
  constraint: constraintsOf(`'c', 'f'`),
  trigger: `
    select format('%I on %s', tgname, name), concat(pg_get_triggerdef(t.oid, true),
        '; alter table ' || name || case tgenabled when 'D' then ' disable' when 'A' then ' enable always'
          when 'R' then ' enable replica' end || ' trigger ' || quote_ident(tgname)),
      format('drop trigger %I on %s', tgname, name)
    from pg_trigger t join relations r on r.oid = tgrelid where not tgisinternal and tgparentid = 0`,
  'row security': `
    select name, format('alter table %s enable row level security', name), null from tables where relrowsecurity`,
};

export type Kind = keyof typeof QUERIES;

/** In an order in which most can be created. They are part of the file's format. */
export const KINDS = Object.keys(QUERIES) as Kind[];

/** One object of a database, as the SQL that makes it. */
export interface Definition {
  kind: Kind;
  /** Unique within its kind, and the same on every version of PostgreSQL. */
  name: string;
  create: string;
}

export type DroppableDefinition = Definition & { drop: string | null };

export const labelOf = ({ kind, name }: Definition): string => `${kind} ${name}`;

export async function readDefinitions(client: pg.ClientBase): Promise<DroppableDefinition[]> {
  const definitions: DroppableDefinition[] = [];
  for (const kind of KINDS) {
    const rows = await fromCatalogue<Omit<DroppableDefinition, 'kind'>>(
      client,
      `${SEQUENCES_AND_COLUMNS} select * from (${QUERIES[kind]}) as found (name, "create", drop) order by name`,
    );
    definitions.push(...rows.map((row) => ({ kind, ...row })));
  }
  return definitions;
}
