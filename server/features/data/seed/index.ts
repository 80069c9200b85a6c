import type { Feature } from '#platform/feature';
import { SeedState } from './seed-state.entity.ts';

export const seed: Feature = { entities: [SeedState] };

export { claimSeed, loadSeed } from './seed.service.ts';
