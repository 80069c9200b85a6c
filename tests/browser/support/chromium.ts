import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

// The headless shell comes first: it opens a page for far less work than the whole browser does.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
/** A name for loopback that the browser does not trust, like that of a server on a home network. */
export const PLAIN_HOST = 'taskflow.test';
const args = ['--disable-gpu', '--disable-quic', `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`];

/** CHROMIUM_PATH, else one on PATH, else on Linux the one inside an npm package, else the installed Chrome. */
export async function chromiumOptions(): Promise<LaunchOptions> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || onPath.find((file) => existsSync(file));
  if (executablePath) return { executablePath, args };
  return process.platform === 'linux' ? unpackChromium() : { channel: 'chrome', args };
}

/** The package also carries the libraries and fonts that a bare system lacks. */
async function unpackChromium(): Promise<LaunchOptions> {
  const { default: chromium } = await import('@sparticuz/chromium');
  // It unpacks its libraries only where it takes the system for AWS Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const executablePath = await chromium.executablePath().finally(() => delete process.env.AWS_EXECUTION_ENV);
  const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return {
    executablePath,
    args,
    env: { ...process.env, ...fonts, LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib') },
  };
}
