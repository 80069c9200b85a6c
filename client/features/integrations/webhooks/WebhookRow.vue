<script setup lang="ts">
import { KeyRound, Pause, Pencil, Play, Trash2, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { WebhookDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import FormError from '@/shared/ui/FormError.vue';
import type { Action } from '@/shared/ui/option.ts';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import DeliveryLog from './DeliveryLog.vue';
import DeliveryOutcome from './DeliveryOutcome.vue';
import { deleteWebhook, rotateSecret, setPaused, takeOverWebhook, testWebhook } from './useWebhooks.ts';
import WebhookDialog from './WebhookDialog.vue';

const { webhook } = defineProps<{ projectId: string; webhook: WebhookDetailFragment }>();
const emit = defineEmits<{ rotated: [secret: string] }>();

const dialog = ref<'log' | 'edit' | 'rotate' | 'takeOver' | 'delete'>();
const isStopped = computed(() => webhook.state === 'CREATOR_LOST_ACCESS');
// The rest of the URL may carry a token, which should not be on screen unasked.
const host = computed(() => new URL(webhook.url).host);
const events = computed(() =>
  webhook.eventTypes ? t('webhooks.eventCount', webhook.eventTypes.length) : t('webhooks.allEvents'),
);

/** Why it sends nothing, where nobody chose that, and what mends it. */
const notice = computed(() => {
  if (isStopped.value) {
    const text = t('webhooks.stopped', { name: webhook.creator?.name ?? t('webhooks.itsCreator') });
    return { text, action: t('webhooks.takeOver.action'), run: () => (dialog.value = 'takeOver') };
  }
  if (!webhook.paused || !webhook.goneAt) return undefined;
  const text = t('webhooks.gone', { host: host.value });
  return { text, action: t('webhooks.resume'), run: () => setPaused(webhook.id, false) };
});

const test = useSubmit(() => testWebhook(webhook.id).then(() => (dialog.value = 'log')));

const actions = computed<Action[]>(() => [
  { label: t('common.edit'), icon: Pencil, run: () => (dialog.value = 'edit') },
  {
    label: t(webhook.paused ? 'webhooks.resume' : 'webhooks.pause'),
    icon: webhook.paused ? Play : Pause,
    run: () => setPaused(webhook.id, !webhook.paused),
  },
  { label: t('webhooks.rotate.action'), icon: KeyRound, run: () => (dialog.value = 'rotate') },
  { label: t('webhooks.delete.action'), icon: Trash2, run: () => (dialog.value = 'delete') },
]);

const confirmed = {
  rotate: async () => emit('rotated', await rotateSecret(webhook.id)),
  takeOver: () => takeOverWebhook(webhook.id),
  delete: () => deleteWebhook(webhook.id),
};
</script>

<template>
  <li class="p-3">
    <div class="flex flex-wrap items-center gap-x-3 gap-y-2">
      <div class="min-w-0 flex-1 basis-64 space-y-0.5">
        <p class="flex items-center gap-2">
          <span dir="auto" class="truncate font-medium">{{ webhook.name }}</span>
          <span v-if="webhook.paused" class="chip h-5 shrink-0">{{ $t('webhooks.paused') }}</span>
        </p>
        <p class="truncate text-xs text-muted">{{ `${host} · ${events}` }}</p>
        <p v-if="webhook.lastDelivery" class="flex items-start gap-1">
          <DeliveryOutcome :delivery="webhook.lastDelivery" />
          <TimeAgo class="before:me-1 before:content-['·']" :instant="webhook.lastDelivery.createdAt" />
        </p>
      </div>
      <div class="flex gap-2">
        <button
          v-if="!isStopped"
          type="button"
          class="button button-outline"
          :aria-busy="test.pending"
          @click="test.submit"
        >
          {{ $t('webhooks.test') }}
        </button>
        <button type="button" class="button button-outline" @click="dialog = 'log'">
          {{ $t('webhooks.deliveries') }}
        </button>
        <ActionMenu :label="$t('webhooks.actions', { name: webhook.name })" :actions="actions" />
      </div>
    </div>
    <FormError :failure="test.failure" :fields="[]" />
    <div v-if="notice" class="mt-3 flex items-center gap-2.5 rounded-md bg-hover p-2.5">
      <TriangleAlert class="shrink-0 text-warning" />
      <p class="min-w-0 flex-1 wrap-anywhere">{{ notice.text }}</p>
      <button type="button" class="button button-outline" @click="notice.run">{{ notice.action }}</button>
    </div>
    <DeliveryLog v-if="dialog === 'log'" :webhook="webhook" @close="dialog = undefined" />
    <WebhookDialog
      v-else-if="dialog === 'edit'"
      :project-id="projectId"
      :webhook="webhook"
      @close="dialog = undefined"
    />
    <ConfirmDialog
      v-else-if="dialog"
      :title="$t(`webhooks.${dialog}.title`, { name: webhook.name })"
      :hint="$t(`webhooks.${dialog}.hint`, { host })"
      :action="$t(`webhooks.${dialog}.action`)"
      :run="confirmed[dialog]"
      @close="dialog = undefined"
    />
  </li>
</template>
