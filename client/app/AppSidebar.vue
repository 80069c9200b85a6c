<script setup lang="ts">
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import AppLogo from '@/shared/ui/AppLogo.vue';
</script>

<template>
  <nav class="flex flex-col gap-3 p-2" :aria-label="$t('shell.navigation')">
    <AppLogo class="mt-2 h-8 px-2" />
    <div class="flex flex-col gap-px empty:hidden">
      <ExtensionPoint name="sidebar.top" />
    </div>
    <div class="min-h-0 flex-1 space-y-3 overflow-y-auto" data-scrolls>
      <ExtensionPoint name="sidebar.starred" />
      <ExtensionPoint name="sidebar.section" />
    </div>
    <div class="flex flex-col-reverse gap-px">
      <ExtensionPoint name="sidebar.bottom" />
    </div>
  </nav>
</template>
