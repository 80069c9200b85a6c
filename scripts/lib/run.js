import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A failure that needs no stack trace, because its message or a tool's output says it all. */
export class StepFailed extends Error {}

/** @typedef {[program: string, ...args: string[]]} Command */

/** @type {Set<import('node:child_process').ChildProcess>} */
const running = new Set();
const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

/**
 * The command for a tool of an installed package. It needs no shell, so signals reach the tool itself.
 * @param {string} packageName
 * @param {string} [binName]
 * @returns {Command}
 */
export function tool(packageName, binName = packageName) {
  const home = join(root, 'node_modules', packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  return [process.execPath, join(home, typeof bin === 'string' ? bin : String(bin[binName]))];
}

/**
 * Runs a command in the project's folder, and resolves to whether it succeeded.
 * @param {Command} command
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<boolean>}
 */
export function run([program, ...args], options) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: root, stdio: 'inherit', ...options });
    running.add(child);
    child.on('error', reject).on('close', (code) => {
      running.delete(child);
      resolve(code === 0);
    });
  });
}

/**
 * Resolves once every command that `run` started has ended.
 * @param {NodeJS.Signals} signal
 * @returns {Promise<unknown>}
 */
function stopAll(signal) {
  return Promise.all([...running].map((child) => new Promise((end) => child.on('close', end).kill(signal))));
}

/**
 * Runs a script's steps. A signal or a failure ends the process, and leaves no command running.
 * @param {() => Promise<void>} steps
 * @returns {Promise<void>}
 */
export async function script(steps) {
  let stopping = false;
  /** @type {(signal: NodeJS.Signals) => void} */
  const interrupt = (signal) => {
    // One Ctrl+C arrives twice, from the terminal and from npm.
    if (stopping) return;
    stopping = true;
    // The steps must not go on to their next command, nor report the interruption as a failure.
    for (const child of running) child.removeAllListeners('close').on('close', () => running.delete(child));
    void stopAll(signal === 'SIGINT' ? signal : 'SIGTERM').then(() => {
      release();
      process.kill(process.pid, signal);
    });
  };
  const release = () => STOP_SIGNALS.forEach((signal) => process.off(signal, interrupt));
  STOP_SIGNALS.forEach((signal) => process.on(signal, interrupt));

  try {
    await steps();
  } catch (error) {
    console.error(error instanceof StepFailed ? `taskflow: ${error.message}` : error);
    await stopAll('SIGTERM');
    process.exit(1);
  }
  release();
}
