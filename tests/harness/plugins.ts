import { mapKeys } from 'es-toolkit';
import { freshFolder } from './scope.ts';

/** The source of a plugin with these members, such as `init(host) { … }`. */
export const pluginSource = (name: string, members = 'init() {}') =>
  `export default { name: '${name}', version: '1.0.0', ${members} };`;

/** The settings that load these files as plugins. A name with no dot gets `.mjs`. */
export const withPlugins = (files: Record<string, string>) => ({
  PLUGINS_ENABLED: 'true',
  PLUGINS_DIR: freshFolder(mapKeys(files, (_, name) => (name.includes('.') ? name : `${name}.mjs`))),
});
