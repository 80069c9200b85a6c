import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';
import AccountMenu from './AccountMenu.vue';
import SessionKeeper from './SessionKeeper.vue';

export const auth: Feature = {
  routes: [
    { name: 'login', path: '/login', component: () => import('./LoginPage.vue'), meta: { signedOut: true } },
    {
      name: 'register',
      path: '/register',
      component: () => import('./RegisterPage.vue'),
      meta: { signedOut: true },
    },
    {
      name: 'forgot-password',
      path: '/forgot-password',
      component: () => import('./ForgotPasswordPage.vue'),
      meta: { public: true },
    },
    { path: '/reset-password', component: () => import('./ResetPasswordPage.vue'), meta: { public: true } },
  ],
  extensions: { 'sidebar.bottom': AccountMenu, 'shell.overlay': SessionKeeper },
  lastExtensions: { 'shell.overlay': afterFirstView(() => import('./SignOutQuestion.vue')) },
  commands: () => import('./commands.ts'),
};

export { useAuth } from './useAuth.ts';
