<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { uniq } from 'es-toolkit';
import { computed } from 'vue';
import type { ProfileFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import { deviceTimeZone } from './deviceTimeZone.ts';
import { updateProfile } from './updateProfile.ts';

const DEVICE = 'device';

const { profile } = defineProps<{ profile: ProfileFragment }>();

const chosen = computed(() => (profile.timeZoneFollowsDevice ? undefined : (profile.timeZone ?? undefined)));
const spelled = (zone: string): string => zone.replaceAll('_', ' ');

// A browser lists each zone under one name, which need not be the one that was chosen.
const options = computed(() => [
  { value: DEVICE, label: t('accounts.deviceZone'), hint: spelled(deviceTimeZone()) },
  ...uniq([chosen.value ?? 'UTC', 'UTC', ...Intl.supportedValuesOf('timeZone')]).map((zone) => ({
    value: zone,
    label: spelled(zone),
  })),
]);

function pick(zone: string): void {
  const timeZoneFollowsDevice = zone === DEVICE;
  const timeZone = timeZoneFollowsDevice ? deviceTimeZone() : zone;
  updateProfile({ timeZone, timeZoneFollowsDevice }).catch(reportUnsaved);
}
</script>

<template>
  <AppPicker
    v-slot="{ summary }"
    class="button-outline"
    :label="$t('accounts.timeZone')"
    :options="options"
    :selected="[chosen ?? DEVICE]"
    searchable
    @pick="pick"
  >
    <span class="truncate">{{ summary }}</span>
    <ChevronDown class="size-3.5 text-muted" />
  </AppPicker>
</template>
