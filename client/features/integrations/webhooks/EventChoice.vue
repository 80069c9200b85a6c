<script setup lang="ts">
import { groupBy } from 'es-toolkit';
import { computed, useId } from 'vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { WebhookEventTypesDocument } from '@/shared/generated/graphql.ts';
import FieldError from '@/shared/ui/FieldError.vue';
import LoadState from '@/shared/ui/LoadState.vue';

defineProps<{ error?: string }>();
/** Null stands for all events. */
const chosen = defineModel<string[] | null>({ required: true });

const query = useQuery(WebhookEventTypesDocument);
const byKind = computed(() => {
  const names = query.result.value?.webhookEventTypes.map(({ name }) => name);
  return names && groupBy(names, (name) => name.slice(0, name.indexOf('.')));
});

const group = useId();
let lastChoice: string[] = [];
const isAll = computed({
  get: () => chosen.value === null,
  set(all) {
    lastChoice = chosen.value ?? lastChoice;
    chosen.value = all ? null : lastChoice;
  },
});
</script>

<template>
  <fieldset>
    <legend class="mb-1 font-medium">{{ $t('webhooks.events') }}</legend>
    <div class="flex flex-wrap gap-x-6">
      <label v-for="all in [true, false]" :key="String(all)" class="flex min-h-8 items-center gap-2">
        <input v-model="isAll" type="radio" class="size-3.5 accent-accent-fill" :name="group" :value="all" />
        {{ $t(all ? 'webhooks.allEvents' : 'webhooks.chosenEvents') }}
      </label>
    </div>
    <template v-if="chosen">
      <LoadState v-if="!byKind" :error="query.error.value" @retry="query.restart" />
      <div v-else class="mt-1 columns-[8.5rem] gap-2 rounded-lg border px-3 pt-2">
        <div v-for="(names, kind) in byKind" :key="kind" class="break-inside-avoid pb-2">
          <label
            v-for="name in names"
            :key="name"
            class="flex min-h-6 items-center gap-2 text-xs wrap-anywhere pointer-coarse:min-h-8"
          >
            <input
              v-model="chosen"
              type="checkbox"
              class="size-3.5 shrink-0 accent-accent-fill"
              :value="name"
            />
            {{ name }}
          </label>
        </div>
      </div>
    </template>
    <FieldError :message="error" />
  </fieldset>
</template>
