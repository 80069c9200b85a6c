import pg from 'pg';

/** What TaskFlow depends on, and a server, a database or a role may have set otherwise. */
const SETTINGS = {
  // How values are written and read.
  client_encoding: 'UTF8',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  bytea_output: 'hex',
  extra_float_digits: '1',
  // What a statement means.
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  quote_all_identifiers: 'off',
  gin_fuzzy_search_limit: '0',
  exit_on_error: 'off',
  // A change waits for a lock, and must then see what the last holder wrote.
  default_transaction_isolation: 'read committed',
  // Migrations, backups and listeners take as long as they take. Requests have DATABASE_TIMEOUT.
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  idle_session_timeout: '0',
  // Compiling a statement to machine code only ever costs here.
  jit: 'off',
  // These free the locks of a machine that has vanished within a minute, where the system's default is two hours.
  tcp_keepalives_idle: '20',
  tcp_keepalives_interval: '10',
  tcp_keepalives_count: '3',
};

/**
 * What each connection runs first. It is SQL, as poolers refuse most settings in the start-up message, and it passes
 * over those that this version of PostgreSQL lacks.
 */
export function sessionSetUp(searchPath?: string): string {
  const settings = pg.escapeLiteral(JSON.stringify({ ...SETTINGS, search_path: searchPath }));
  return `set time zone utc; set statement_timeout = 0;
    select set_config(key, value, false) from json_each_text(${settings}) where current_setting(key, true) is not null`;
}
