<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { ref } from 'vue';
import type { DeliverySummaryFragment } from '@/shared/generated/graphql.ts';
import FormError from '@/shared/ui/FormError.vue';
import TimeAgo from '@/shared/ui/TimeAgo.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import DeliveryDetails from './DeliveryDetails.vue';
import DeliveryOutcome from './DeliveryOutcome.vue';
import { redeliver } from './useWebhooks.ts';

const { delivery } = defineProps<{ delivery: DeliverySummaryFragment; canRedeliver: boolean }>();

const isOpen = ref(false);
const again = useSubmit(() => redeliver(delivery.id));
</script>

<template>
  <li>
    <button
      type="button"
      class="flex w-full cursor-pointer items-center gap-2 p-2.5 text-start -outline-offset-2 hover:bg-hover"
      :aria-expanded="isOpen"
      @click="isOpen = !isOpen"
    >
      <ChevronRight class="shrink-0 text-muted" :class="{ 'rotate-90': isOpen }" />
      <span class="min-w-0 flex-1">
        <span class="block truncate font-medium">{{ delivery.eventType }}</span>
        <DeliveryOutcome :delivery="delivery" />
      </span>
      <TimeAgo :instant="delivery.createdAt" />
    </button>
    <div v-if="isOpen" class="space-y-3 p-3 pt-1">
      <DeliveryDetails :key="delivery.attempts" :delivery="delivery" />
      <button
        v-if="canRedeliver"
        type="button"
        class="button button-outline"
        :aria-busy="again.pending"
        @click="again.submit"
      >
        {{ $t('webhooks.redeliver') }}
      </button>
      <FormError :failure="again.failure" :fields="[]" />
    </div>
  </li>
</template>
