import type { FunctionalComponent } from 'vue';
import { onDemand } from '../loading.ts';

export interface Option<Value = string> {
  value: Value;
  label: string;
  /** Shown after the label, and searched with it. */
  hint?: string;
  icon?: FunctionalComponent;
  /** Options with the same heading stay together under it, however well others match the search. */
  heading?: string;
  /** The server has judged that it matches the search. */
  isMatch?: boolean;
  keys?: string;
  /** Has a line above it. */
  isSetOff?: boolean;
}

export interface Action {
  label: string;
  icon?: FunctionalComponent;
  checked?: boolean;
  run: () => unknown;
}

export const OptionList = onDemand(() => import('./OptionList.vue'));
