<script setup lang="ts">
import PageHeader from '@/shared/ui/PageHeader.vue';
import RouteTabs from '@/shared/ui/RouteTabs.vue';
</script>

<template>
  <PageHeader :title="$t('settings.title')">
    <template #tabs><RouteTabs under="/settings" :label="$t('settings.title')" /></template>
  </PageHeader>
  <div class="overflow-y-auto">
    <div class="mx-auto max-w-3xl space-y-10 p-5 @3xl:py-10"><RouterView /></div>
  </div>
</template>
