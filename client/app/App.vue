<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { watch } from 'vue';
import { useRouter } from 'vue-router';
import { unsavedChanges } from '@/shared/api/mutate.ts';
import { switchAccount } from '@/shared/device/account.ts';
import { useSession } from '@/shared/session.ts';
import { useTheme } from '@/shared/theme.ts';
import ToastStack from '@/shared/ui/ToastStack.vue';
import { detourFrom } from './router.ts';

const router = useRouter();
const session = useSession();
useTheme();

// Covers a sign-in, a sign-out and a rejected token alike, in this tab or another.
watch(
  () => session.userId,
  async (userId) => {
    await switchAccount(userId);
    const detour = detourFrom(router.currentRoute.value);
    if (detour) await router.replace(detour);
  },
);

useEventListener('beforeunload', (event) => {
  if (unsavedChanges.value > 0) event.preventDefault();
});
</script>

<template>
  <RouterView v-slot="{ Component, route }">
    <component
      :is="Component"
      v-if="route.meta.signedOut || route.meta.public || session.isSignedIn"
      :key="route.meta.signedOut || route.meta.public ? route.path : session.userId"
    />
  </RouterView>
  <ToastStack />
</template>
