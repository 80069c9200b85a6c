import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { once } from 'es-toolkit';
import { packageRoot } from '#platform/paths';
import { isCurrent, server } from '../../scripts/lib/build.js';
import { cleanUp, freshFolder } from './scope.ts';
import { FOR_SECONDS } from './v8-flags.ts';

const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

type Environment = Record<string, string>;

/** The build starts sooner, but a stale one would test the wrong code. */
const program = once(() =>
  isCurrent(server)
    ? [join(packageRoot, 'dist/server/cli/main.js')]
    : ['--import', tsx, join(packageRoot, 'server/cli/main.ts')],
);

/** Runs the `taskflow` command in an empty folder and with no settings but these. */
function spawnTaskflow(args: string[], settings: Environment) {
  const cwd = freshFolder();
  // A test that limits the memory runs Node as an operator would.
  const flags = settings.NODE_OPTIONS ? [] : FOR_SECONDS;
  const child = spawn(process.execPath, [...flags, ...program(), ...args], {
    cwd,
    env: {
      PATH: process.env.PATH,
      TMPDIR: process.env.TMPDIR,
      TSX_TSCONFIG_PATH: join(packageRoot, 'tsconfig.json'),
      DATA_DIR: cwd,
      HTTP_PORT: '0',
      RATE_LIMIT: 'off',
      ...settings,
    },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const ended = new Promise<typeof output & { code: number | null }>((resolve) =>
    child.on('close', (code) => resolve({ code, ...output })),
  );
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  cleanUp(stop);
  return { child, output, ended, stop };
}

/** Resolves to the exit code and the output. */
export function runTaskflow(args: string[], settings: Environment = {}, input?: string) {
  const { child, ended } = spawnTaskflow(args, settings);
  child.stdin.end(input);
  return ended;
}

/** Resolves once the server has printed its URL. */
export async function serveTaskflow(settings: Environment = {}) {
  const { child, output, ended, stop } = spawnTaskflow([], settings);
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', () => {
      const printed = /running at (\S+)\n/.exec(output.stderr)?.[1];
      if (printed) resolve(printed);
    });
    void ended.then(({ stderr }) => reject(new Error(`taskflow did not start: ${stderr}`)));
  });
  return { url, output, stop };
}
