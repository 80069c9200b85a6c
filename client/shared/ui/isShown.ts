import { matchesWords } from '../text.ts';
import type { Option } from './option.ts';

/** Whether a list keeps an option for this search. */
export const isShown = ({ label, hint = '', isMatch }: Option, search: string): boolean =>
  isMatch ?? matchesWords(`${label} ${hint}`, search);
