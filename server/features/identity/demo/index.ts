import type { Feature } from '#platform/feature';
import { DemoResolver } from './demo.resolver.ts';
import { demoRoutes } from './demo.routes.ts';
import { followPassword } from './demo.service.ts';

export const demo: Feature = { resolvers: [DemoResolver], routes: demoRoutes, extensions: [followPassword] };

export { DEMO_ACCOUNT, findPublicSignIn, SAMPLE_DOMAIN } from './demo-account.ts';
export { demoCleanUps } from './demo.service.ts';
