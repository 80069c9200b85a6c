<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core';
import { noop } from 'es-toolkit';
import { watch } from 'vue';
import { useMe } from '@/features/users/index.ts';
import { send } from '@/shared/api/mutate.ts';
import { UpdateProfileDocument } from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';
import { useAuth } from './useAuth.ts';

const REFRESH_AFTER_MS = 60 * 60 * 1000;
const CHECK_INTERVAL_MS = 5 * 60 * 1000;

const session = useSession();
const auth = useAuth();
const me = useMe();

// Keeps a person signed in for as long as they keep looking. A failure is tried again at the next check.
useIntervalFn(
  () => {
    if (!document.hidden && Date.now() - session.issuedAt > REFRESH_AFTER_MS) auth.refresh().catch(noop);
  },
  CHECK_INTERVAL_MS,
  { immediateCallback: true },
);

// The server's "today" follows the device that the person last opened the app on.
watch(
  () => me.value?.id,
  () => {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    if (me.value && me.value.timeZone !== timeZone)
      send(UpdateProfileDocument, { input: { timeZone } }).catch(noop);
  },
  { immediate: true },
);
</script>

<template>
  <slot />
</template>
