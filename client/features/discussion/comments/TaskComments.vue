<script setup lang="ts">
import { MessageSquare } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { MarkdownField } from '@/features/projects/editor/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { liveEvents } from '@/shared/api/events.ts';
import { nextPageOf, refreshPages } from '@/shared/api/paging.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { useCommands } from '@/shared/commands.ts';
import { CommentsDocument, type TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { unlessComposing } from '@/shared/keys.ts';
import FieldError from '@/shared/ui/FieldError.vue';
import KeyCaps from '@/shared/ui/KeyCaps.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import CommentItem from './CommentItem.vue';
import { useComposer } from './useComposer.ts';

const PAGE_SIZE = 30;

const { task } = defineProps<{ task: TaskDetailFragment }>();
const [root, field] = [useTemplateRef('root'), useTemplateRef('field')];
const composer = useComposer(task.id);
const post = unlessComposing(composer.post);
const leave = unlessComposing(() => root.value?.focus({ preventScroll: true }));

const query = useQuery(CommentsDocument, { id: task.id, first: PAGE_SIZE });
const loadEarlier = nextPageOf(query, (data) => data.task.comments.pageInfo);
const page = computed(() => query.result.value?.task.comments);
const comments = computed(() => page.value?.nodes.toReversed() ?? []);
const mayComment = computed(() => !task.trashedAt && task.project.permissions.comment);

liveEvents.on((events) => {
  const own = events.filter(({ type, taskId }) => taskId === task.id && type.startsWith('comment.'));
  // Each may have added one, which must not push the earliest on show out.
  if (own.length > 0) refreshPages(query, Math.max(comments.value.length + own.length, PAGE_SIZE));
});

useCommands(() => [
  {
    label: t('comments.write'),
    group: 'task',
    icon: MessageSquare,
    keys: ['m'],
    enabled: () => mayComment.value,
    run: () => field.value?.focus(),
  },
]);
</script>

<template>
  <section ref="root" tabindex="-1" class="border-t pt-4 outline-none">
    <h2 class="section-title mb-2">{{ $t('comments.title') }}</h2>
    <template v-if="!page && !task.trashedAt && task.identifier">
      <p v-if="isOffline" class="mb-2 text-muted">{{ $t('comments.notHeld') }}</p>
      <LoadState v-else :error="query.error.value" @retry="query.restart" />
    </template>
    <button
      v-if="page?.pageInfo.hasNextPage"
      type="button"
      class="button -mx-2.5 text-xs text-muted"
      @click="loadEarlier"
    >
      {{ $t('comments.showEarlier') }}
    </button>
    <ol v-if="comments.length > 0" class="mb-2 space-y-1" :aria-label="$t('comments.title')">
      <CommentItem
        v-for="comment in comments"
        :key="comment.id"
        :comment="comment"
        :task="task"
        @delete="root?.focus({ preventScroll: true })"
      />
    </ol>
    <form v-if="mayComment || composer.text" @submit.prevent="(composer.post(), field?.focus())">
      <MarkdownField
        ref="field"
        v-model="composer.text"
        :label="$t('comments.write')"
        :placeholder="$t('comments.placeholder')"
        :invalid="Boolean(composer.error)"
        :project-id="task.projectId"
        :task-id="task.id"
        @keydown.esc="leave"
        @keydown.ctrl.enter="post"
        @keydown.meta.enter="post"
      />
      <FieldError :message="composer.error" />
      <div v-if="composer.text" class="mt-2 flex items-center gap-2">
        <p class="flex-1 text-xs text-muted">{{ $t('common.markdownHint') }}</p>
        <KeyCaps keys="mod+enter" class="pointer-coarse:hidden" />
        <button class="button button-primary" :disabled="!composer.text.trim()">
          {{ $t('comments.post') }}
        </button>
      </div>
    </form>
  </section>
</template>
