import { loadFeatureCommands } from '@/shared/commands.ts';
import { lazyModule, onDemand } from '@/shared/loading.ts';

const loadPalette = lazyModule(() => import('./CommandPalette.vue'));

export const CommandPalette = onDemand(() => loadFeatureCommands().then(loadPalette));
export const ShortcutSheet = onDemand(() => import('./ShortcutSheet.vue'));
