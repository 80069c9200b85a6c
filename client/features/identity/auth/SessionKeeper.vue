<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core';
import { noop } from 'es-toolkit';
import { useSession } from '@/shared/session.ts';
import { useAuth } from './useAuth.ts';

const REFRESH_AFTER_MS = 60 * 60 * 1000;
const CHECK_INTERVAL_MS = 5 * 60 * 1000;

const session = useSession();
const auth = useAuth();

// Keeps a person signed in for as long as they keep looking. A failure is tried again at the next check.
useIntervalFn(
  () => {
    if (!document.hidden && Date.now() - session.issuedAt > REFRESH_AFTER_MS) auth.refresh().catch(noop);
  },
  CHECK_INTERVAL_MS,
  { immediateCallback: true },
);
</script>

<template>
  <slot />
</template>
