<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import { subscribe } from '@/shared/api/socket.ts';
import { turns } from '@/shared/api/turns.ts';
import { UnreadNotificationsDocument } from '@/shared/generated/graphql.ts';
import { inboxChanged, showUnreadCount } from './changes.ts';

onBeforeUnmount(
  subscribe(UnreadNotificationsDocument, () => ({}), {
    next({ unreadNotifications }) {
      void turns.write(() => showUnreadCount(() => unreadNotifications));
      void inboxChanged.trigger();
    },
  }),
);
</script>

<template>
  <slot />
</template>
