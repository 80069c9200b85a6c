import { loadFeatureCommands } from '@/shared/commands.ts';
import { onDemand } from '@/shared/loading.ts';

export const CommandPalette = onDemand(() => {
  const palette = import('./CommandPalette.vue');
  return Promise.all([palette, loadFeatureCommands()]).then(() => palette);
});
export const ShortcutSheet = onDemand(() => import('./ShortcutSheet.vue'));
