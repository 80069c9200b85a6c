import { parseSettings } from '#platform/config/settings';
import { createLogger } from '#platform/log';
import { startServer } from '../../server/start.ts';
import { Client } from './client.ts';
import { Clock } from './clock.ts';
import { insertPerson } from './people.ts';
import { query } from './postgres.ts';
import { cleanUp, freshDatabase } from './scope.ts';

export const JWT_SECRET = 'a secret that only the tests use';

/**
 * Starts a server in this process, on a database of its own unless `DATABASE_URL` is among the settings.
 * It lasts for the test that calls this or, from the top of a file, for the file.
 */
export async function startApp(
  settings: Record<string, string> = {},
  clock = new Clock(),
  // A scheduled job would fire in whichever test is running at its minute.
  { showcase = false, schedules = false } = {},
) {
  const databaseUrl = settings.DATABASE_URL ?? (await freshDatabase());
  const values = {
    HTTP_PORT: '0',
    SEED_DEMO: 'off',
    RATE_LIMIT: 'off',
    JWT_SECRET,
    DATABASE_URL: databaseUrl,
    ...settings,
  };
  const parsed = parseSettings(values);
  const logs: Record<string, unknown>[] = [];
  const log = createLogger(parsed.APP_LOG_LEVEL, { write: (line) => logs.push(JSON.parse(line)) });
  const server = await startServer(parsed, log, { clock: clock.now, showcase, schedules });
  cleanUp(() => server.stop());

  const site = { url: `http://127.0.0.1:${server.port}`, databaseUrl, jwtSecret: values.JWT_SECRET };
  return {
    ...site,
    server,
    clock,
    logs,
    /** Not signed in. */
    visitor: new Client(site.url),
    /** Calls this server with a token from anywhere. */
    as: ({ token }: { token: string }) => new Client(site.url, token),
    /** A new account, signed in. */
    person: (name?: string, details?: { email?: string; timeZone?: string }) =>
      insertPerson(site, name, details),
    sql: (text: string, parameters?: unknown[]) => query(databaseUrl, text, parameters),
    /** A second server on the same database and clock. */
    startAnother: (changes = {}) => startApp({ ...values, ...changes }, clock),
  };
}
