import type { Settings } from '#platform/config/settings';
import type { Database } from '#platform/database/database';
import { messageOf, OperatorError } from '#platform/errors';
import { loadPlugins, type PluginFailure, PluginMigrations } from '#features/integrations/plugins';

export interface Installation {
  settings: Settings;
  db: Database;
}

const explain = ({ plugin, error }: PluginFailure): string => `plugin ${plugin}: ${messageOf(error)}`;

/** A plugin that fails is reported and fails the command, but does not hold up the others. */
export async function forEachPlugin<T>(
  { settings, db }: Installation,
  work: (migrations: PluginMigrations) => Promise<T[]>,
): Promise<T[]> {
  const { plugins, failures } = await loadPlugins(settings);
  const results: T[] = [];
  for (const plugin of plugins) {
    try {
      results.push(...(await work(new PluginMigrations(db, plugin))));
    } catch (error) {
      failures.push({ plugin: plugin.name, error });
    }
  }
  for (const failure of failures) console.error(`taskflow: ${explain(failure)}`);
  if (failures.length > 0) process.exitCode = 1;
  return results;
}

export async function revertPlugin(
  { settings, db }: Installation,
  name: string,
): Promise<string | undefined> {
  if (!settings.PLUGINS_ENABLED) throw new OperatorError('--plugin needs PLUGINS_ENABLED=true');
  const { plugins, failures } = await loadPlugins(settings);
  const plugin = plugins.find((each) => each.name === name);
  if (!plugin) {
    const problems = [`No plugin in ${settings.PLUGINS_DIR} is named ${name}`, ...failures.map(explain)];
    throw new OperatorError(problems.join('; '));
  }
  return new PluginMigrations(db, plugin).down().catch((error: unknown) => {
    throw new OperatorError(explain({ plugin: name, error }));
  });
}
