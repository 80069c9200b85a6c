<script setup lang="ts">
import { SmilePlus } from '@lucide/vue';
import { RovingFocusGroup, RovingFocusItem } from 'reka-ui';
import type { ReactionsFragment, TaskDetailFragment } from '@/shared/generated/graphql.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import { hasReacted, toggleReaction } from './changes.ts';
import { EMOJI_ICONS, EMOJIS } from './emojis.ts';
import { namesIn } from './names.ts';

defineProps<{ comment: ReactionsFragment; task: TaskDetailFragment }>();
</script>

<template>
  <PopoverButton
    v-if="!task.trashedAt && task.project.permissions.comment"
    class="button-icon"
    :label="$t('reactions.add')"
    :title="$t('reactions.add')"
  >
    <SmilePlus />
    <template #panel="{ close }">
      <RovingFocusGroup role="toolbar" loop class="flex gap-0.5 p-1" :aria-label="$t('reactions.add')">
        <RovingFocusItem
          v-for="emoji in EMOJIS"
          :key="emoji"
          as="button"
          type="button"
          class="button button-icon aria-pressed:bg-accent-soft aria-pressed:ring-1 aria-pressed:ring-accent [&>svg]:size-5"
          :aria-label="$t(`reactions.emojis.${emoji}`)"
          :title="$t(`reactions.emojis.${emoji}`)"
          :aria-pressed="hasReacted(comment, emoji)"
          @click="(close(), toggleReaction(task.id, comment, emoji))"
        >
          <component :is="EMOJI_ICONS[emoji]" />
        </RovingFocusItem>
      </RovingFocusGroup>
      <!-- A touch screen has no tooltips to tell who reacted. -->
      <ul
        v-if="comment.reactions.length > 0"
        class="w-0 min-w-full space-y-1.5 border-t px-3 py-2 text-xs text-muted"
      >
        <li v-for="reaction in comment.reactions" :key="reaction.emoji" class="flex gap-2">
          <component :is="EMOJI_ICONS[reaction.emoji]" />
          <span class="sr-only">{{ $t(`reactions.emojis.${reaction.emoji}`) }}</span>
          <span class="min-w-0 wrap-anywhere">{{ namesIn(reaction) }}</span>
        </li>
      </ul>
    </template>
  </PopoverButton>
</template>
