<script setup lang="ts">
import { Inbox } from '@lucide/vue';
import { formatNumber } from '@/shared/region.ts';
import { useUnreadCount } from './useUnreadCount.ts';

const unread = useUnreadCount();
</script>

<template>
  <RouterLink
    :to="{ name: 'inbox' }"
    class="nav-item"
    :aria-label="unread > 0 ? $t('inbox.withCount', { count: unread }) : undefined"
  >
    <Inbox />{{ $t('inbox.title') }}
    <span
      v-if="unread > 0"
      class="ms-auto min-w-5 rounded-full bg-accent-fill px-1.5 text-center text-xs leading-5 text-white tabular-nums"
    >
      {{ formatNumber(unread) }}
    </span>
  </RouterLink>
</template>
