import { loadFeatureCommands } from '@/shared/commands.ts';
import { onDemand } from '@/shared/loading.ts';

export const CommandPalette = onDemand(async () => {
  const [palette] = await Promise.all([import('./CommandPalette.vue'), loadFeatureCommands()]);
  return palette;
});
export const ShortcutSheet = onDemand(() => import('./ShortcutSheet.vue'));
