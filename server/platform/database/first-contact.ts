import pg from 'pg';
import { codeOf, messageOf, OperatorError } from '../errors.ts';
import { type Logger, warnAtStart } from '../log.ts';
import { Connector } from './connections.ts';
import { type Layout, pathOf, readLayout } from './layout.ts';
import { encodingProblem, isInstalled, readServer, type Server } from './requirements.ts';

const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;
const INSUFFICIENT_PRIVILEGE = '42501';

/** Connects once, to learn what is there. The connector that it returns has the search path for that. */
export async function firstContact(
  url: string,
  log: Logger,
  { isEmbedded }: { isEmbedded: boolean },
): Promise<{ connector: Connector; server: Server; layout: Layout }> {
  let connector: Connector | undefined;
  let client: pg.Client | undefined;
  try {
    connector = new Connector(url, isEmbedded ? {} : process.env);
    client = await connector.open();
    const [server, layout] = [await readServer(client), await readLayout(client)];
    if (layout.home !== undefined) connector.searchPath = pathOf(layout.searchPath);
    const warning = isInstalled(layout) && encodingProblem(server);
    if (warning) warnAtStart(log, warning);
    return { connector, server, layout };
  } catch (cause) {
    const problem = connector
      ? `cannot be reached: ${messageOf(cause)}${remedyFor(cause, connector)}`
      : `cannot be used: ${messageOf(cause)}`;
    throw new OperatorError(`${isEmbedded ? 'The embedded PostgreSQL' : 'DATABASE_URL'} ${problem}`, {
      cause,
    });
  } finally {
    await client?.end();
  }
}

function remedyFor(error: unknown, { target }: Connector): string {
  const code = codeOf(error) ?? '';
  if (UNKNOWN_AUTHORITY.test(code))
    return ". Set sslrootcert to the file of the server's certificate authority.";
  if (code !== INSUFFICIENT_PRIVILEGE) return '';
  const [database, role] = [target.database, target.user].map((name = '') => pg.escapeIdentifier(name));
  return `. As its owner or a superuser, run: GRANT CONNECT ON DATABASE ${database} TO ${role};`;
}
