<script setup lang="ts">
import { Compass } from '@lucide/vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
</script>

<template>
  <PageHeader :title="$t('shell.notFound')" />
  <EmptyState :icon="Compass" :title="$t('shell.nothingHere')" :hint="$t('shell.nothingHereHint')">
    <RouterLink to="/" class="button button-outline">{{ $t('shell.home') }}</RouterLink>
  </EmptyState>
</template>
