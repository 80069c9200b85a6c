<script setup lang="ts">
import { useQuery } from '@vue/apollo-composable';
import { computed } from 'vue';
import { cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  InstallationDocument,
  type Registration,
  UpdateInstallationDocument,
} from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';

/** From the loosest to the strictest. */
const MODES: Registration[] = ['OPEN', 'INVITE', 'CLOSED'];

const { result, error, restart } = useQuery(InstallationDocument);
const limit = computed(() => result.value?.installation.registrationLimit ?? 'OPEN');

const chosen = computed({
  get: () => result.value?.installation.registration ?? 'OPEN',
  set(registration) {
    const show = (): unknown =>
      cache.updateQuery(
        { query: InstallationDocument },
        (data) => data && { installation: { ...data.installation, registration } },
      );
    change(UpdateInstallationDocument, { input: { registration } }, { optimistic: show, update: show }).catch(
      reportUnsaved,
    );
  },
});
</script>

<template>
  <SettingsSection :title="$t('admin.registration')" :hint="$t('admin.registrationHint')">
    <LoadState v-if="!result" :error="error" @retry="restart" />
    <div v-else role="radiogroup" class="divide-y rounded-lg border" :aria-label="$t('admin.registration')">
      <label
        v-for="(mode, strictness) in MODES"
        :key="mode"
        class="flex cursor-pointer items-center gap-3 p-3 has-disabled:cursor-default has-disabled:opacity-60"
      >
        <input
          v-model="chosen"
          type="radio"
          name="registration"
          class="size-4 shrink-0 accent-accent-fill"
          :value="mode"
          :disabled="strictness < MODES.indexOf(limit)"
        />
        <span>
          <span class="block font-medium">{{ $t(`admin.modes.${mode}`) }}</span>
          <span class="mt-0.5 block text-xs text-muted">{{ $t(`admin.modeHints.${mode}`) }}</span>
        </span>
      </label>
    </div>
    <p v-if="limit !== 'OPEN'" class="mt-2 text-xs text-muted">
      {{ $t('admin.limited', { value: limit.toLowerCase() }) }}
    </p>
  </SettingsSection>
</template>
