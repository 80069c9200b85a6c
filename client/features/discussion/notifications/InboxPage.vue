<script setup lang="ts">
import { AlarmClock, CheckCheck, Inbox, Mail } from '@lucide/vue';
import { computed, nextTick, shallowRef } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import type { InboxEntryFragment as Entry } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { markAllRead, snooze } from './changes.ts';
import { moveFocusFrom } from './focus.ts';
import InboxRow from './InboxRow.vue';
import SnoozeDialog from './SnoozeDialog.vue';
import { useInbox } from './useInbox.ts';
import { useInboxCommands } from './useInboxCommands.ts';
import { useUnreadCount } from './useUnreadCount.ts';

const show = useUrlParam('show');
const unread = useUnreadCount();
const { inbox, snoozed } = useInbox(() => show.value === 'unread');
const list = computed(() => (show.value === 'snoozed' ? snoozed : inbox));

const toggles = computed(() =>
  [
    { name: 'unread', label: t('inbox.onlyUnread'), icon: Mail },
    { name: 'snoozed', label: t('inbox.snoozed'), icon: AlarmClock },
  ]
    .filter(({ name }) => name !== 'snoozed' || show.value === name || snoozed.entries?.length)
    .map((each) => ({ ...each, run: () => (show.value = show.value === each.name ? '' : each.name) })),
);
useCommands(() => toggles.value);

const snoozing = shallowRef<Entry>();
useInboxCommands(
  () => list.value.entries ?? [],
  (entry) => (snoozing.value = entry),
);

async function snoozeUntil(entry: Entry, instant: string): Promise<void> {
  snoozing.value = undefined;
  // By then the dialog has handed the focus back.
  await nextTick();
  moveFocusFrom(entry.id);
  await snooze(entry, instant);
}
</script>

<template>
  <PageHeader :title="$t('inbox.title')">
    <button
      v-for="{ name, label, icon, run } in toggles"
      :key="name"
      type="button"
      class="button text-muted aria-pressed:bg-active aria-pressed:text-ink"
      :aria-pressed="show === name"
      @click="run"
    >
      <component :is="icon" class="@md:hidden" /><span class="@max-md:sr-only">{{ label }}</span>
    </button>
    <IconButton
      :icon="CheckCheck"
      :label="$t('inbox.markAllRead')"
      :disabled="unread === 0"
      @click="markAllRead(inbox.entries ?? [])"
    />
  </PageHeader>
  <LoadState v-if="!list.entries" :error="list.error" @retry="list.retry" />
  <VirtualList
    v-else-if="list.entries.length > 0"
    v-slot="{ item }"
    :items="list.entries"
    :row-height="63"
    :label="$t(show === 'snoozed' ? 'inbox.snoozed' : 'inbox.title')"
    @near-end="list.loadMore"
  >
    <InboxRow :entry="item" @snooze="snoozing = item" />
  </VirtualList>
  <EmptyState
    v-else-if="show === 'snoozed'"
    :icon="AlarmClock"
    :title="$t('inbox.noneSnoozed')"
    :hint="$t('inbox.noneSnoozedHint')"
  />
  <EmptyState v-else :icon="Inbox" :title="$t('inbox.empty')" :hint="$t('inbox.emptyHint')" />
  <SnoozeDialog v-if="snoozing" @pick="snoozeUntil(snoozing, $event)" @close="snoozing = undefined" />
</template>
