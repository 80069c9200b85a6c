import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { loadSettings, profileWarnings } from '#platform/config/settings';
import { createLogger, warnAtStart } from '#platform/log';
import type { RunningServer } from '../start.ts';

const SHUTDOWN_GRACE_MS = 20_000;

export const serveCommand = new Command('serve')
  .description('migrate the database, then serve the app and both APIs (the default)')
  .option('--showcase', 'add a sample team with months of history, once, for the demo account to explore')
  .action(async ({ showcase }: { showcase?: boolean }) => {
    // No other command needs the HTTP server or the job queue, which are slow to load.
    const { startServer } = await import('../start.ts');
    // On a machine with memory to spare, V8 lets its heap grow to four times what is in use before it collects.
    setFlagsFromString('--heap-growing-percent=30');
    const settings = loadSettings();
    const log = createLogger(settings.APP_LOG_LEVEL);
    for (const line of profileWarnings()) warnAtStart(log, line);
    // Listened for from the first, so that a signal during a migration lets it finish.
    const signal = new Promise<string>((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
    const server = await startServer(settings, log, { showcase });
    // Standard output is the log, and stays JSON.
    console.error(banner(server));

    log.info({ signal: await signal }, 'shutting down');
    setTimeout(() => {
      log.error('gave up waiting for requests to finish');
      process.exit(1);
    }, SHUTDOWN_GRACE_MS).unref();
    await server.stop();
  });

function banner({ url, demo }: RunningServer): string {
  const lines = [
    `TaskFlow is running at ${url}`,
    demo && `Demo sign-in: ${demo.email} / ${demo.password}`,
    demo && 'That password is public. To keep your work safe, sign in and make the account your own.',
    `GraphQL playground: ${url}/graphql`,
    `REST API docs: ${url}/api/docs`,
  ];
  return `\n  ${lines.filter(Boolean).join('\n  ')}\n`;
}
