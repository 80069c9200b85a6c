import type { Feature } from '#platform/feature';
import { refuseEmptyRules, repeatOnCompletion } from './repeat.reactions.ts';

export const repeats: Feature = { extensions: [refuseEmptyRules, repeatOnCompletion] };
