<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import { prefetch } from '@/shared/api/prefetch.ts';
import { subscribe } from '@/shared/api/socket.ts';
import { turns } from '@/shared/api/turns.ts';
import { InboxDocument, UnreadNotificationsDocument } from '@/shared/generated/graphql.ts';
import { inboxChanged, showUnreadCount } from './changes.ts';
import { refreshUnread } from './unreadEntries.ts';

onBeforeUnmount(
  subscribe(UnreadNotificationsDocument, () => ({}), {
    next({ unreadNotifications }) {
      void turns.write(() => showUnreadCount(() => unreadNotifications));
      void inboxChanged.trigger();
      void refreshUnread(unreadNotifications);
      prefetch(InboxDocument, { unread: null, snoozed: null, first: 50 });
    },
  }),
);
</script>

<template>
  <slot />
</template>
