import { createSecretKey } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { jwtSecretOf } from '#platform/config/secrets';
import { isReachableFromElsewhere, publicUrlOf, type Settings } from '#platform/config/settings';
import { Context, type Runtime } from '#platform/context';
import { Migrations } from '#platform/database/migrations';
import { openDatabase } from '#platform/database/open';
import { Signals } from '#platform/database/signals';
import { codeOf, messageOf, OperatorError } from '#platform/errors';
import { startJobs } from '#platform/jobs/runner';
import { type Logger, warnAtStart } from '#platform/log';
import { warnOfOptionalTls } from '#platform/mail/send';
import { createHttpServer } from '#platform/server';
import { Teardown } from '#platform/teardown';
import { loadSeed } from '#features/data/seed';
import { loadShowcase } from '#features/data/showcase';
import { type DEMO_ACCOUNT, findPublicSignIn } from '#features/identity/demo';
import { RunningPlugins } from '#features/integrations/plugins';
import { createApi, entities, extensions, jobs } from './app.ts';

export interface RunningServer {
  url: string;
  port: number;
  /** Present while the public password signs in to an account. */
  demo: typeof DEMO_ACCOUNT | undefined;
  /** Finishes the requests in flight, then closes the database. */
  stop(): Promise<void>;
}

export interface StartOptions {
  clock?: () => Date;
  /** Adds the sample team, unless this database has had it. */
  showcase?: boolean;
  /** Whether jobs run on their schedules, which follow the real time and not `clock`. */
  schedules?: boolean;
}

/** Opens the database, migrates it, seeds it and listens. A failure on the way leaves nothing running. */
export async function startServer(
  settings: Settings,
  log: Logger,
  { clock = (): Date => new Date(), showcase = false, schedules = true }: StartOptions = {},
): Promise<RunningServer> {
  const teardown = new Teardown();
  try {
    const tokenKey = createSecretKey(Buffer.from(jwtSecretOf(settings)));
    const db = await openDatabase(settings, entities, { log, teardown, attach: false });
    for (const migration of await new Migrations(db).up()) log.info({ migration }, 'migration applied');

    await db.limitStatements(settings.DATABASE_TIMEOUT);
    const signals = new Signals();
    signals.start(() => db.openConnection(), log);
    teardown.add(() => signals.stop());

    const runtime: Runtime = { settings, db, log, clock, tokenKey, signals, extensions };
    const core = createApi();
    const plugins = await RunningPlugins.start(runtime, db, core.schema);
    teardown.add(() => plugins.stop());
    const api = { ...core, schema: plugins.schema, routes: [...core.routes, ...plugins.routes] };

    warnOfOptionalTls(settings, log);
    teardown.add(await startJobs(runtime, db, [...jobs, ...plugins.jobs], { schedules }));
    const ctx = new Context(runtime);
    if (await loadSeed(ctx)) log.info('seed loaded');
    if (showcase && (await loadShowcase(ctx))) log.info('showcase loaded');

    const [http, demo] = await Promise.all([createHttpServer(runtime, api, db), findPublicSignIn(ctx)]);
    teardown.add(() => http.close());
    if (demo && isReachableFromElsewhere(settings)) {
      warnAtStart(
        log,
        `The demo account ${demo.email} has a public password, and other machines can reach it`,
      );
    }

    const port = await listen(http, settings);
    const url = publicUrlOf(settings, port);
    return { url, port, demo, stop: () => teardown.run() };
  } catch (error) {
    await teardown.run();
    throw error;
  }
}

async function listen(
  http: FastifyInstance,
  { HTTP_HOST: host, HTTP_PORT: port }: Settings,
): Promise<number> {
  await http.ready();
  await http.listen({ host, port }).catch((error: unknown) => {
    if (codeOf(error) === 'EADDRINUSE')
      throw new OperatorError(`HTTP_PORT ${port} is already in use on ${host}`);
    throw new OperatorError(
      `HTTP_HOST ${host} and HTTP_PORT ${port} cannot be listened on: ${messageOf(error)}`,
    );
  });
  return (http.server.address() as AddressInfo).port;
}
