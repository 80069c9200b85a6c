<script setup lang="ts">
import { AlarmClock, CalendarClock } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { ProjectName } from '@/features/tasks/tasks/index.ts';
import { formatDay } from '@/shared/dates.ts';
import type { InboxEntryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import { mark } from './changes.ts';
import { actionsOn } from './entryActions.ts';
import { formatSnooze } from './snoozeTimes.ts';

const { entry } = defineProps<{ entry: InboxEntryFragment }>();
const emit = defineEmits<{ snooze: [] }>();
const [route, router] = [useRoute(), useRouter()];
const actions = computed(() => Object.values(actionsOn(entry, () => emit('snooze'))));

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
        <TimeAgo v-if="!entry.snoozedUntil" class="ms-auto" :instant="entry.createdAt" />
      </span>
      <span class="mt-0.5 line-clamp-2 wrap-anywhere text-muted @lg:line-clamp-1">
        {{
          entry.comment ? $t('common.labelled', { label: sentence, value: entry.comment.excerpt }) : sentence
        }}
      </span>
      <span v-if="entry.snoozedUntil" class="mt-1 flex items-center gap-1 text-xs text-muted">
        <AlarmClock class="size-3" />{{
          $t('inbox.snoozedUntil', { time: formatSnooze(entry.snoozedUntil) })
        }}
      </span>
    </a>
    <div
      class="absolute end-2 top-1.5 z-10 flex rounded-md border bg-raised opacity-0 group-hover:opacity-100 focus-within:opacity-100 pointer-coarse:hidden"
    >
      <IconButton
        v-for="({ label, icon, run }, index) in actions"
        :key="index"
        :icon="icon"
        :label="label"
        @click="run"
      />
    </div>
    <div class="z-10 -mt-1.5 not-pointer-coarse:hidden">
      <ActionMenu :label="$t('inbox.actions')" :actions="actions" />
    </div>
  </div>
</template>
