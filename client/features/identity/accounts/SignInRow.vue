<script setup lang="ts">
import { Monitor, Smartphone, SquareTerminal } from '@lucide/vue';
import { computed } from 'vue';
import { formatAgo, formatInstant } from '@/shared/dates.ts';
import type { SignInsQuery } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';

const { signIn } = defineProps<{ signIn: SignInsQuery['signIns']['nodes'][number] }>();
defineEmits<{ end: [] }>();

const device = computed(() => {
  const { browser, system } = signIn;
  return browser && system
    ? t('accounts.device', { browser, system })
    : (browser ?? t('accounts.unknownDevice'));
});
const icon = computed(() => {
  if (signIn.browser && !signIn.system) return SquareTerminal;
  return signIn.system === 'iOS' || signIn.system === 'Android' ? Smartphone : Monitor;
});
const details = computed(() => {
  const since = t('accounts.since', { when: formatInstant(signIn.createdAt) });
  return signIn.isCurrent
    ? since
    : `${since} · ${t('accounts.lastActive', { when: formatAgo(signIn.lastActiveAt) })}`;
});
</script>

<template>
  <li class="flex items-center gap-3 p-3">
    <component :is="icon" class="text-muted" />
    <div class="min-w-0 flex-1">
      <p class="truncate font-medium">{{ device }}</p>
      <p class="mt-0.5 text-xs text-muted">{{ details }}</p>
    </div>
    <span v-if="signIn.isCurrent" class="chip shrink-0">{{ $t('accounts.thisDevice') }}</span>
    <button
      v-else
      type="button"
      class="button button-outline"
      :aria-label="$t('accounts.endNamed', { device })"
      @click="$emit('end')"
    >
      {{ $t('auth.signOut') }}
    </button>
  </li>
</template>
