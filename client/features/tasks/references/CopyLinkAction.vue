<script setup lang="ts">
import { Link } from '@lucide/vue';
import { useClipboard } from '@vueuse/core';
import { offerTaskActions } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';

const toasts = useToasts();
// The clipboard API needs HTTPS, which a server on a team's own network often lacks.
const { copy } = useClipboard({ legacy: true });

/** A task that waits in the outbox has no identifier yet. */
const addressOf = ({ identifier, projectId, id }: Task): string =>
  new URL(identifier ? `t/${identifier}` : `project/${projectId}?task=${id}`, document.baseURI).href;

async function copyLinks(tasks: Task[]): Promise<void> {
  await copy(tasks.map(addressOf).join('\n'));
  toasts.show({ text: t('tasks.linkCopied', tasks.length) });
}

offerTaskActions((tasks) => [
  { label: t('tasks.copyLink', tasks.length), icon: Link, keys: ['shift+l'], run: () => copyLinks(tasks) },
]);
</script>

<template>
  <slot />
</template>
