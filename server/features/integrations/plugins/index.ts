import type { Feature } from '#platform/feature';
import { PluginMigration } from './plugin-migration.entity.ts';

export const plugins: Feature = { entities: [PluginMigration] };

export { type Failure as PluginFailure, loadPlugins } from './folder.ts';
export { PluginMigrations } from './plugin-migrations.ts';
export { RunningPlugins } from './running-plugins.ts';
