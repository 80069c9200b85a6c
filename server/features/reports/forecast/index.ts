import type { Feature } from '#platform/feature';
import { ForecastResolver } from './forecast.resolver.ts';
import { forecastRoutes } from './forecast.routes.ts';

export const forecast: Feature = { resolvers: [ForecastResolver], routes: forecastRoutes };
