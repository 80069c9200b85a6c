<script setup lang="ts">
import { computed } from 'vue';
import { apollo } from '@/shared/api/apollo.ts';
import { liveEvents } from '@/shared/api/events.ts';
import { refreshLater } from '@/shared/api/staleness.ts';
import {
  CommentReactionsDocument,
  type ReactionsFragment,
  type TaskDetailFragment,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatNumber } from '@/shared/region.ts';
import { hasReacted, toggleReaction } from './changes.ts';
import { EMOJI_ICONS } from './emojis.ts';
import { namesIn } from './names.ts';

const { comment, task } = defineProps<{ comment: ReactionsFragment; task: TaskDetailFragment }>();

liveEvents.on((events) => {
  if (!events.some(({ type, subjectId }) => subjectId === comment.id && type.startsWith('reaction.'))) return;
  apollo
    .query({ query: CommentReactionsDocument, variables: { id: comment.id }, fetchPolicy: 'network-only' })
    .catch(refreshLater);
});

const mayReact = computed(() => !task.trashedAt && task.project.permissions.comment);
const chips = computed(() =>
  comment.reactions.map((reaction) => ({
    emoji: reaction.emoji,
    count: formatNumber(reaction.users.length + reaction.otherNames.length),
    isOwn: hasReacted(comment, reaction.emoji),
    words: t('common.labelled', { label: t(`reactions.emojis.${reaction.emoji}`), value: namesIn(reaction) }),
  })),
);

function toggle({ emoji }: (typeof chips.value)[number], { currentTarget }: Event): void {
  if (!mayReact.value) return;
  const chip = currentTarget as HTMLElement;
  const frame = chip.closest('li');
  // The chip goes with its last reaction, and the keyboard's place must not go with it.
  void toggleReaction(task.id, comment, emoji).then(() =>
    requestAnimationFrame(() => !chip.isConnected && frame?.focus({ preventScroll: true })),
  );
}
</script>

<template>
  <div
    v-if="chips.length > 0"
    role="group"
    class="mt-2 flex flex-wrap gap-1.5"
    :aria-label="$t('reactions.title')"
  >
    <button
      v-for="chip in chips"
      :key="chip.emoji"
      type="button"
      class="chip tabular-nums aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:font-semibold aria-pressed:text-accent pointer-coarse:h-8 pointer-coarse:px-2.5"
      :class="{ 'cursor-pointer hover:bg-hover': mayReact }"
      :title="chip.words"
      :aria-pressed="chip.isOwn"
      :aria-disabled="!mayReact"
      @click="toggle(chip, $event)"
    >
      <component :is="EMOJI_ICONS[chip.emoji]" />{{ chip.count }}<span class="sr-only">{{ chip.words }}</span>
    </button>
  </div>
</template>
