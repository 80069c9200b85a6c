import { pagedField } from '@/shared/api/paging.ts';
import type { Feature } from '@/shared/feature.ts';
import AdminLink from './AdminLink.vue';
import DemoNotice from './DemoNotice.vue';

export const admin: Feature = {
  routes: [{ parent: 'shell', name: 'admin', path: 'admin', component: () => import('./AdminPage.vue') }],
  extensions: { 'sidebar.bottom': AdminLink, 'shell.notice': DemoNotice },
  typePolicies: { Query: { fields: { accounts: pagedField('search') } }, DemoAccount: { merge: true } },
  commands: () => import('./commands.ts'),
};
