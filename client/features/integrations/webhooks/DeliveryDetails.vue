<script setup lang="ts">
import { computed } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { formatInstant } from '@/shared/dates.ts';
import { DeliveryDetailsDocument, type DeliverySummaryFragment } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';

const { delivery } = defineProps<{ delivery: DeliverySummaryFragment }>();

const { result, error, restart } = useQuery(DeliveryDetailsDocument, { id: delivery.id });
const details = computed(() => result.value?.webhookDelivery);
const bodies = computed(() => {
  const { requestBody, responseBody } = details.value ?? {};
  return { request: requestBody && JSON.stringify(JSON.parse(requestBody), null, 2), reply: responseBody };
});
</script>

<template>
  <LoadState v-if="!details" :error="error" @retry="restart" />
  <div v-else class="space-y-3">
    <p class="text-xs text-muted">
      {{
        $t(
          'webhooks.attempts',
          { when: details.attemptedAt && formatInstant(details.attemptedAt), ms: details.durationMs },
          delivery.attempts,
        )
      }}
    </p>
    <template v-for="(body, part) in bodies" :key="part">
      <div v-if="body">
        <h3 class="section-title mb-1">{{ $t(`webhooks.${part}`, { status: delivery.responseStatus }) }}</h3>
        <pre
          tabindex="0"
          class="max-h-52 overflow-y-auto rounded-md bg-hover p-2 font-mono text-xs wrap-anywhere whitespace-pre-wrap"
          >{{ body }}</pre>
      </div>
    </template>
  </div>
</template>
