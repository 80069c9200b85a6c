import { Bell, Inbox } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { pagedField } from '@/shared/api/paging.ts';
import type { Feature } from '@/shared/feature.ts';
import { afterFirstView } from '@/shared/loading.ts';
import InboxLink from './InboxLink.vue';

export const notifications: Feature = {
  routes: [
    {
      parent: 'shell',
      name: 'inbox',
      path: 'inbox',
      component: () => import('./InboxPage.vue'),
      meta: { place: { label: 'inbox.title', icon: Inbox, keys: ['g i'] } },
    },
    {
      parent: 'settings',
      name: 'settings.notifications',
      path: 'notifications',
      component: () => import('./MailPreferencesPage.vue'),
      meta: { tab: { label: 'mailPreferences.tab', icon: Bell, order: 30 } },
    },
  ],
  extensions: {
    'sidebar.top': InboxLink,
    'shell.overlay': afterFirstView(() => import('./LiveInbox.vue')),
    'task.section': defineAsyncComponent(() => import('./ReadOnOpening.vue')),
  },
  changeKinds: async () => (await import('./changes.ts')).kinds,
  typePolicies: {
    Query: {
      fields: {
        // The count and the entries under an alias are kept apart from the lists, which would replace them.
        notifications: {
          ...pagedField(),
          keyArgs: (args, { field }) =>
            args?.first === 0 ? 'count' : (field?.alias?.value ?? ['unread', 'snoozed']),
        },
      },
    },
    MailPreferences: { keyFields: [] },
  },
};
