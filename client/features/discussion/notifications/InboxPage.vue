<script setup lang="ts">
import { CheckCheck, Inbox } from '@lucide/vue';
import { computed } from 'vue';
import { nextPageOf, refreshPages } from '@/shared/api/paging.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { InboxDocument } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { inboxChanged, markAllRead } from './changes.ts';
import InboxRow from './InboxRow.vue';
import { useInboxCommands } from './useInboxCommands.ts';
import { useUnreadCount } from './useUnreadCount.ts';

const PAGE_SIZE = 50;

const show = useUrlParam('show');
const onlyUnread = computed(() => show.value === 'unread');
const unread = useUnreadCount();

const query = useQuery(InboxDocument, () => ({ unread: onlyUnread.value || null, first: PAGE_SIZE }));
const loadMore = nextPageOf(query, (data) => data.notifications.pageInfo);
const entries = computed(() => query.result.value?.notifications.nodes);
inboxChanged.on(() => refreshPages(query, Math.max(entries.value?.length ?? 0, PAGE_SIZE)));
useInboxCommands(() => entries.value ?? []);
</script>

<template>
  <PageHeader :title="$t('inbox.title')">
    <button
      type="button"
      class="button text-muted aria-pressed:bg-active aria-pressed:text-ink"
      :aria-pressed="onlyUnread"
      @click="show = onlyUnread ? '' : 'unread'"
    >
      {{ $t('inbox.onlyUnread') }}
    </button>
    <IconButton
      :icon="CheckCheck"
      :label="$t('inbox.markAllRead')"
      :disabled="unread === 0"
      @click="markAllRead(entries ?? [])"
    />
  </PageHeader>
  <LoadState v-if="!entries" :error="query.error.value" @retry="query.restart" />
  <VirtualList
    v-else-if="entries.length > 0"
    v-slot="{ item }"
    :items="entries"
    :row-height="63"
    :label="$t('inbox.title')"
    @near-end="loadMore"
  >
    <InboxRow :entry="item" />
  </VirtualList>
  <EmptyState v-else :icon="Inbox" :title="$t('inbox.empty')" :hint="$t('inbox.emptyHint')" />
</template>
