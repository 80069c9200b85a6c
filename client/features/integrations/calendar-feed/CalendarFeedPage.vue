<script setup lang="ts">
import { CalendarDays } from '@lucide/vue';
import { computed, ref } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { formatAgo, formatInstant } from '@/shared/dates.ts';
import {
  CalendarFeedDocument,
  CreateCalendarFeedDocument,
  RevokeCalendarFeedDocument,
} from '@/shared/generated/graphql.ts';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import CopyField from '@/shared/ui/CopyField.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import FormError from '@/shared/ui/FormError.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import { useSubmit } from '@/shared/useSubmit.ts';

const { result, error, restart } = useQuery(CalendarFeedDocument);
const feed = computed(() => result.value?.calendarFeed);
/** Known only from the reply that made it. */
const url = ref<string>();
const asking = ref<keyof typeof actions>();

const actions = {
  async replace(): Promise<void> {
    url.value = (await send(CreateCalendarFeedDocument, {})).calendarFeedCreate.url;
    restart();
  },
  async revoke(): Promise<void> {
    await send(RevokeCalendarFeedDocument, {});
    url.value = undefined;
    restart();
  },
};
const creation = useSubmit(() => actions.replace());
</script>

<template>
  <SettingsSection :title="$t('calendarFeed.title')" :hint="$t('calendarFeed.hint')">
    <div v-if="feed || url" class="divide-y rounded-lg border">
      <div v-if="url" class="space-y-2 p-3">
        <CopyField :label="$t('calendarFeed.url')" :value="url" />
        <p role="status" class="text-xs text-muted">{{ $t('calendarFeed.shownOnce') }}</p>
      </div>
      <div v-if="feed" class="flex flex-wrap items-center gap-2 p-3">
        <div class="min-w-48 flex-1">
          <p class="font-medium">{{ $t('calendarFeed.since', { when: formatInstant(feed.createdAt) }) }}</p>
          <p class="mt-0.5 text-xs text-muted">
            {{
              feed.lastUsedAt
                ? $t('apiTokens.lastUsed', { when: formatAgo(feed.lastUsedAt) })
                : $t('apiTokens.neverUsed')
            }}
          </p>
        </div>
        <div class="flex flex-wrap gap-2">
          <button
            v-for="(_, name) in actions"
            :key="name"
            type="button"
            class="button button-outline"
            @click="asking = name"
          >
            {{ $t(`calendarFeed.${name}`) }}
          </button>
        </div>
      </div>
    </div>
    <LoadState v-else-if="!result" :error="error" @retry="restart" />
    <EmptyState v-else class="rounded-lg border" :icon="CalendarDays" :title="$t('calendarFeed.empty')">
      <button
        type="button"
        class="button button-primary"
        :disabled="creation.pending"
        @click="creation.submit"
      >
        {{ $t('calendarFeed.create') }}
      </button>
    </EmptyState>
    <FormError :failure="creation.failure" :fields="[]" />
    <ConfirmDialog
      v-if="asking"
      :title="$t(`calendarFeed.${asking}`)"
      :hint="$t('calendarFeed.endsHint')"
      :action="$t(`calendarFeed.${asking}`)"
      :run="actions[asking]"
      @close="asking = undefined"
    />
  </SettingsSection>
</template>
