import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isPlainObject } from 'es-toolkit';
import type { Settings } from '#platform/config/settings';
import { messageOf } from '#platform/errors';
import type { Plugin } from './contract.ts';
import { checkPlugin } from './definitions.ts';
import { within } from './time-limit.ts';

export interface Failure {
  /** The plugin's name or, before that is known, its file's. */
  plugin: string;
  error: unknown;
}

/** Imports what is in `PLUGINS_DIR`, in the order of the file names. Of two with one name, the first is kept. */
export async function loadPlugins(settings: Settings): Promise<{ plugins: Plugin[]; failures: Failure[] }> {
  const { PLUGINS_ENABLED, PLUGINS_DIR, PLUGINS_TIMEOUT } = settings;
  const plugins: Plugin[] = [];
  const failures: Failure[] = [];
  let files: string[] = [];
  try {
    if (PLUGINS_ENABLED) files = readdirSync(PLUGINS_DIR).sort();
  } catch (error) {
    failures.push({ plugin: '*', error: new Error(`PLUGINS_DIR cannot be read: ${messageOf(error)}`) });
  }
  for (const file of files.filter((name) => !name.startsWith('.'))) {
    try {
      const entry = entryOf(join(PLUGINS_DIR, file));
      if (!entry) continue;
      const plugin = await within(PLUGINS_TIMEOUT, () => importPlugin(entry));
      if (plugins.some(({ name }) => name === plugin.name)) {
        throw new Error(`another plugin is named ${plugin.name}`);
      }
      plugins.push(plugin);
    } catch (error) {
      failures.push({ plugin: file, error });
    }
  }
  return { plugins, failures };
}

async function importPlugin(entry: string): Promise<Plugin> {
  const { default: plugin } = (await import(pathToFileURL(entry).href)) as { default?: unknown };
  checkPlugin(plugin);
  return plugin;
}

/** The module to import. Undefined for what is no plugin, such as a README or `node_modules`. */
function entryOf(path: string): string | undefined {
  const manifest = join(path, 'package.json');
  if (!existsSync(manifest)) return /\.m?js$/.test(path) ? path : undefined;
  const exported = mainExportOf(
    (JSON.parse(readFileSync(manifest, 'utf8')) as { exports?: unknown }).exports,
  );
  // Node applies `main` and index.js to a folder's path, but `exports` only to a package's name.
  return exported ? join(path, exported) : createRequire(manifest).resolve('./');
}

function mainExportOf(exports: unknown): string | undefined {
  if (typeof exports === 'string') return exports;
  if (!isPlainObject(exports)) return undefined;
  return mainExportOf(exports['.'] ?? exports.node ?? exports.import ?? exports.default);
}
