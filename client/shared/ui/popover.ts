import { onDemand } from '../loading.ts';

/** A list has many popover buttons, so a closed one is only a button. */
export const PopoverPanel = onDemand(() => import('./PopoverPanel.vue'));
