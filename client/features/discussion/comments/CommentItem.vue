<script setup lang="ts">
import { Link, Pencil, Trash2 } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import { computed, nextTick, reactive, ref, toRef, useTemplateRef, watchPostEffect } from 'vue';
import { useRoute } from 'vue-router';
import { MarkdownField, namesByHandle } from '@/features/projects/editor/index.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { formatInstant } from '@/shared/dates.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { CommentDetailFragment, TaskDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { unlessComposing } from '@/shared/keys.ts';
import { isUnborn } from '@/shared/outbox/store.ts';
import { useToasts } from '@/shared/toasts.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import MarkdownView from '@/shared/ui/MarkdownView.vue';
import type { Action } from '@/shared/ui/option.ts';
import SaveState from '@/shared/ui/SaveState.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import { useSavedText } from '@/shared/useSavedText.ts';
import { deleteComment, updateComment } from './changes.ts';
import CommentFrame from './CommentFrame.vue';

const { comment, task } = defineProps<{ comment: CommentDetailFragment; task: TaskDetailFragment }>();
const emit = defineEmits<{ delete: [] }>();

const field = useSavedText(
  reactive({
    draftKey: `${comment.id}.body`,
    saved: toRef(() => comment.body),
    save: (text: string, base: string) => updateComment(task.id, comment.id, text, base),
  }),
);
const isOpen = ref(false);
const [frame, editor] = [useTemplateRef<{ $el: HTMLElement }>('frame'), useTemplateRef('editor')];
const mentions = computed(() => namesByHandle(comment.mentions));

const route = useRoute();
const anchor = `#comment-${comment.id}`;
const isLinked = computed(() => route.hash === anchor);
watchPostEffect(() => {
  if (isLinked.value) void nextTick(() => frame.value?.$el.scrollIntoView({ block: 'nearest' }));
});

async function edit(): Promise<void> {
  isOpen.value = true;
  await nextTick();
  editor.value?.focus();
}

function close(by: () => unknown): void {
  by();
  isOpen.value = false;
  frame.value?.$el.focus();
}

const save = unlessComposing(() => close(field.commit));

function tick(text: string): void {
  field.text = text;
  void field.commit();
}

const { copy } = useClipboard({ legacy: true });
async function copyLink(): Promise<void> {
  await copy(new URL(`project/${task.projectId}?task=${task.id}${anchor}`, document.baseURI).href);
  useToasts().show({ text: t('tasks.linkCopied') });
}

function remove(): void {
  field.discard();
  emit('delete');
  void deleteComment(task.id, comment.id);
}

const may = computed(() => (task.trashedAt ? undefined : comment.permissions));
const actions = computed((): Action[] => [
  ...(may.value?.update ? [{ label: t('common.edit'), icon: Pencil, run: edit }] : []),
  { label: t('tasks.copyLink'), icon: Link, run: copyLink },
  ...(may.value?.delete ? [{ label: t('common.delete'), icon: Trash2, run: remove }] : []),
]);
</script>

<template>
  <CommentFrame
    ref="frame"
    tabindex="-1"
    :author="comment.author"
    :author-name="comment.authorName"
    :class="{ 'bg-hover': isLinked }"
  >
    <template #header>
      <span v-if="isUnborn({ id: comment.id })" class="animate-late text-xs text-muted">{{
        $t(isOffline ? 'common.waiting' : 'comments.sending')
      }}</span>
      <TimeAgo v-else :instant="comment.createdAt" />
      <span v-if="comment.editedAt" class="text-xs text-muted" :title="formatInstant(comment.editedAt)">
        {{ $t('comments.edited') }}
      </span>
      <span
        class="ms-auto -me-2 flex group-hover:opacity-100 focus-within:opacity-100 has-aria-expanded:opacity-100 pointer-fine:opacity-0"
      >
        <ExtensionPoint name="comment.action" :comment="comment" :task="task" />
        <ActionMenu :label="$t('comments.actions')" :actions="actions" />
      </span>
    </template>
    <template v-if="isOpen || field.isDirty">
      <MarkdownField
        ref="editor"
        v-model="field.text"
        :label="$t('comments.edit')"
        :invalid="Boolean(field.error)"
        :project-id="task.projectId"
        :task-id="task.id"
        :mentions="mentions"
        @keydown.esc="save"
        @keydown.ctrl.enter="save"
        @keydown.meta.enter="save"
      />
      <SaveState :field="field" />
      <div v-if="!field.error" class="mt-2 flex justify-end gap-2">
        <button type="button" class="button" @click="close(field.discard)">{{ $t('common.cancel') }}</button>
        <button type="button" class="button button-primary" @click="close(field.commit)">
          {{ $t('common.save') }}
        </button>
      </div>
    </template>
    <MarkdownView v-else :source="field.text" :mentions="mentions" :tickable="may?.update" @tick="tick" />
    <ExtensionPoint name="comment.footer" :comment="comment" :task="task" />
  </CommentFrame>
</template>
