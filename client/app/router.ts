import {
  createRouter,
  createWebHistory,
  type RouteLocationNormalized,
  type RouteLocationRaw,
  type Router,
} from 'vue-router';
import type { Feature } from '@/shared/feature.ts';
import { useSession } from '@/shared/session.ts';
import AppShell from './AppShell.vue';

export function createAppRouter(features: Feature[]): Router {
  const router = createRouter({
    history: createWebHistory(new URL(document.baseURI).pathname),
    routes: [
      {
        name: 'shell',
        path: '/',
        component: AppShell,
        redirect: '/project',
        children: [{ path: ':unknown(.+)', component: () => import('./NotFoundPage.vue') }],
      },
    ],
  });
  for (const { parent, ...route } of features.flatMap((feature) => feature.routes ?? [])) {
    if (parent) router.addRoute(parent, route);
    else router.addRoute(route);
  }
  router.beforeEach(detourFrom);
  return router;
}

/** Where to go instead, when the route does not suit the sign-in. The way back travels as `next`. */
export function detourFrom({ meta, query, fullPath }: RouteLocationNormalized): RouteLocationRaw | undefined {
  if (meta.public) return undefined;
  const { isSignedIn } = useSession();
  if (!meta.signedOut) return isSignedIn ? undefined : { name: 'login', query: { next: fullPath } };
  if (!isSignedIn) return undefined;
  return typeof query.next === 'string' && /^\/(?![/\\])/.test(query.next) ? query.next : '/';
}
