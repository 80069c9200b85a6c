import type { Feature } from '#platform/feature';

/** It adds nothing to the APIs: `taskflow serve --showcase` calls it once, at start. */
export const showcase: Feature = {};

export { loadShowcase } from './showcase.service.ts';
