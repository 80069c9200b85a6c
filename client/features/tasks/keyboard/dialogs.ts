import { onDemand } from '@/shared/loading.ts';

export const CommandPalette = onDemand(() => import('./CommandPalette.vue'));
export const ShortcutSheet = onDemand(() => import('./ShortcutSheet.vue'));
