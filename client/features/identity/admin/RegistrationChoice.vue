<script setup lang="ts">
import { computed } from 'vue';
import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { InstallationDocument, UpdateInstallationDocument } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import RegistrationModes from './RegistrationModes.vue';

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
    <RegistrationModes v-else v-model="chosen" :limit="limit" />
  </SettingsSection>
</template>
