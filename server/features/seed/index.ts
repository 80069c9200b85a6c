import type { Feature } from '../../platform/feature.ts';
import { SeedState } from './seed-state.entity.ts';

export const seed: Feature = { entities: [SeedState] };

export { DEMO_ACCOUNT, hasDemoAccount, isReachableFromElsewhere } from './demo-account.ts';
export { claimSeed, loadSeed } from './seed.service.ts';
