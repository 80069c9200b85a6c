<script setup lang="ts">
import { computed } from 'vue';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { MailPreferencesDocument, UpdateMailPreferencesDocument } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';

const REASONS = ['assigned', 'mentioned', 'commented', 'due'] as const;

const { result, error, restart } = useQuery(MailPreferencesDocument);
const preferences = computed(() => result.value?.mailPreferences);

function toggle(reason: (typeof REASONS)[number]): void {
  const wanted = !preferences.value?.[reason];
  const id = cache.identify({ __typename: 'MailPreferences' });
  const optimistic = (): unknown => cache.modify({ id, fields: { [reason]: () => wanted } });
  change(UpdateMailPreferencesDocument, { input: { [reason]: wanted } }, { optimistic }).catch(reportUnsaved);
}
</script>

<template>
  <SettingsSection :title="$t('mailPreferences.title')" :hint="$t('mailPreferences.hint')">
    <LoadState v-if="!preferences" :error="error" @retry="restart" />
    <template v-else>
      <p v-if="!preferences.available" class="mb-4 rounded-md bg-hover px-3 py-2 text-muted">
        {{ $t('mailPreferences.unavailable') }}
      </p>
      <div class="divide-y rounded-lg border">
        <label v-for="reason in REASONS" :key="reason" class="flex cursor-pointer items-center gap-3 p-3">
          <span class="min-w-0 flex-1">
            <span class="block font-medium">{{ $t(`mailPreferences.${reason}.label`) }}</span>
            <span class="mt-0.5 block text-xs text-muted">{{ $t(`mailPreferences.${reason}.hint`) }}</span>
          </span>
          <input
            type="checkbox"
            class="size-4 accent-accent-fill"
            :checked="preferences[reason]"
            @change="toggle(reason)"
          />
        </label>
      </div>
    </template>
  </SettingsSection>
</template>
