<script setup lang="ts">
import { Send } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { WebhookDeliveriesDocument, type WebhookDetailFragment } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import DeliveryEntry from './DeliveryEntry.vue';

const PAGE_SIZE = 25;
const MAX_SHOWN = 500;
const POLL_MS = 1500;

const { webhook } = defineProps<{ webhook: WebhookDetailFragment }>();
defineEmits<{ close: [] }>();

// One growing page, not several, so that each poll brings every row on show up to date.
const first = ref(PAGE_SIZE);
const onlyFailed = ref(false);
const { result, error, restart } = useQuery(
  WebhookDeliveriesDocument,
  () => ({ id: webhook.id, first: first.value, status: onlyFailed.value ? ('FAILED' as const) : null }),
  { pollInterval: POLL_MS, keepPreviousResult: true },
);
const page = computed(() => result.value?.webhook.deliveries);
</script>

<template>
  <AppDialog :title="$t('webhooks.deliveriesOf', { name: webhook.name })" @close="$emit('close')">
    <label class="mb-2 flex min-h-6 w-fit items-center gap-2">
      <input v-model="onlyFailed" type="checkbox" class="size-3.5 accent-accent-fill" />{{
        $t('webhooks.onlyFailed')
      }}
    </label>
    <LoadState v-if="!page" :error="error" @retry="restart" />
    <EmptyState
      v-else-if="page.nodes.length === 0"
      :icon="Send"
      :title="$t(onlyFailed ? 'webhooks.noFailures' : 'webhooks.noDeliveries')"
      :hint="$t('webhooks.logHint')"
    />
    <ol v-else class="divide-y overflow-hidden rounded-lg border">
      <DeliveryEntry
        v-for="delivery in page.nodes"
        :key="delivery.id"
        :delivery="delivery"
        :can-redeliver="webhook.state !== 'CREATOR_LOST_ACCESS'"
      />
    </ol>
    <button
      v-if="page?.pageInfo.hasNextPage && first < MAX_SHOWN"
      type="button"
      class="button button-outline mx-auto mt-4 flex"
      @click="first += PAGE_SIZE"
    >
      {{ $t('common.showMore') }}
    </button>
  </AppDialog>
</template>
