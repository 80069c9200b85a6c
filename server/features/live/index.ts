import type { Feature } from '../../platform/feature.ts';
import { LiveResolver } from './live.resolver.ts';

export const live: Feature = { resolvers: [LiveResolver] };
