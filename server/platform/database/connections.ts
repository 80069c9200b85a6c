import { noop } from 'es-toolkit';
import pg from 'pg';

export const CONNECT_TIMEOUT_MS = 5000;

/** The application name of the connections outside the pool. A running server always has some. */
export const BACKGROUND = 'taskflow background';

export function connectionOptions(url: string, name = 'taskflow'): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    application_name: name,
  };
}

export async function openConnection(url: string): Promise<pg.Client> {
  const client = new pg.Client(connectionOptions(url, BACKGROUND));
  // Without a listener, a dropped connection would end the process. Its next query fails instead.
  client.on('error', noop);
  await client.connect();
  return client;
}

/**
 * Compiling a statement to machine code only ever costs here. The keep-alives let PostgreSQL free the locks of a
 * machine that has vanished within a minute, where the system's default is two hours.
 */
export const SESSION_SETTINGS =
  'set time zone utc; set jit = off; set tcp_keepalives_idle = 20; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3';
