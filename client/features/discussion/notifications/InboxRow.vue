<script setup lang="ts">
import { CalendarClock, Mail, MailOpen } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { ProjectName } from '@/features/tasks/tasks/index.ts';
import { formatDay } from '@/shared/dates.ts';
import type { InboxEntryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import { mark } from './changes.ts';

const { entry } = defineProps<{ entry: InboxEntryFragment }>();
const [route, router] = [useRoute(), useRouter()];

const target = computed(() => ({
  query: { ...route.query, task: entry.task.id },
  hash: entry.comment ? `#comment-${entry.comment.id}` : '',
}));
const isOpen = computed(() => route.query.task === entry.task.id && route.hash === target.value.hash);
const sentence = computed(() =>
  t(
    entry.reason === 'MENTIONED' && !entry.comment ? 'inbox.inDescription' : `inbox.reasons.${entry.reason}`,
    {
      actor: entry.actor?.name ?? t('history.someone'),
      day: entry.dueDate && formatDay(entry.dueDate),
    },
  ),
);

function open(event: MouseEvent): void {
  mark(entry, true);
  if (event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  void router.push(target.value);
}
</script>

<template>
  <div
    class="group relative flex items-start gap-2.5 border-b border-line/60 py-2.5 ps-5 pe-3 hover:bg-hover has-aria-[current=true]:bg-active"
  >
    <span v-if="!entry.readAt" class="absolute start-1.75 top-4.25 size-1.5 rounded-full bg-accent" />
    <CalendarClock v-if="entry.reason === 'DUE'" class="m-0.5 text-muted" />
    <UserAvatar v-else :person="entry.actor" />
    <a
      :href="router.resolve(target).href"
      :data-notification="entry.id"
      :aria-current="isOpen"
      class="min-w-0 flex-1 outline-none after:absolute after:inset-0 after:rounded-md focus-visible:after:outline-2 focus-visible:after:-outline-offset-2 focus-visible:after:outline-accent"
      @click="open"
    >
      <span v-if="!entry.readAt" class="sr-only">{{ $t('inbox.unread') }}</span>
      <span class="flex items-baseline gap-2">
        <span class="shrink-0 text-xs text-muted tabular-nums @max-md:sr-only">{{
          entry.task.identifier
        }}</span>
        <span dir="auto" class="truncate" :class="entry.readAt ? 'text-muted' : 'font-medium'">{{
          entry.task.title
        }}</span>
        <ProjectName :project="entry.task.project" class="max-w-1/4 shrink-0 @max-md:sr-only" />
        <TimeAgo class="ms-auto" :instant="entry.createdAt" />
      </span>
      <span class="mt-0.5 line-clamp-2 wrap-anywhere text-muted @lg:line-clamp-1">
        {{
          entry.comment ? $t('common.labelled', { label: sentence, value: entry.comment.excerpt }) : sentence
        }}
      </span>
    </a>
    <IconButton
      class="z-10 -mt-1.5 group-hover:opacity-100 focus-visible:opacity-100 pointer-fine:opacity-0"
      :icon="entry.readAt ? Mail : MailOpen"
      :label="$t(entry.readAt ? 'inbox.markUnread' : 'inbox.markRead')"
      @click="mark(entry, !entry.readAt)"
    />
  </div>
</template>
