import type { Feature } from '#platform/feature';
import { LiveResolver } from './live.resolver.ts';

export const live: Feature = { resolvers: [LiveResolver] };
