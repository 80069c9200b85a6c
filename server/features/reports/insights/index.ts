import type { Feature } from '#platform/feature';
import { AgeingTaskResolver, InsightsResolver, WorkloadResolver } from './insights.resolver.ts';

export const insights: Feature = { resolvers: [InsightsResolver, AgeingTaskResolver, WorkloadResolver] };

export { lastDays } from './period.ts';
export { completionsByDay } from './throughput.ts';
