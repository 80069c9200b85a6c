<script setup lang="ts">
import { LockOpen } from '@lucide/vue';
import { defineAsyncComponent, ref } from 'vue';
import { useDemoAccount, useMe } from '@/features/identity/users/index.ts';

const ClaimDialog = defineAsyncComponent(() => import('./ClaimDialog.vue'));

const [me, demo] = [useMe(), useDemoAccount()];
const isClaiming = ref(false);
</script>

<template>
  <section
    v-if="demo"
    class="flex shrink-0 items-center gap-2.5 border-b bg-accent-soft px-3 py-1.5 lg:ps-5"
    :aria-label="$t('demo.title')"
  >
    <LockOpen class="text-accent max-sm:hidden" />
    <template v-if="demo.id === me?.id">
      <p class="min-w-0 flex-1">{{ $t('demo.notice') }}</p>
      <button type="button" class="button button-outline" @click="isClaiming = true">
        {{ $t('demo.claim') }}
      </button>
    </template>
    <template v-else>
      <p class="min-w-0 flex-1 wrap-anywhere">{{ $t('demo.adminNotice', { email: demo.email }) }}</p>
      <RouterLink class="button button-outline" :to="{ name: 'admin', query: { s: demo.email } }">
        {{ $t('demo.show') }}
      </RouterLink>
    </template>
  </section>
  <ClaimDialog v-if="isClaiming" @close="isClaiming = false" />
</template>
