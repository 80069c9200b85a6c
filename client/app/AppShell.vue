<script setup lang="ts">
import { onMounted, watch } from 'vue';
import { useRoute } from 'vue-router';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { useLayout } from '@/shared/layout.ts';
import { loadTheRestWhenShown } from '@/shared/loading.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppSidebar from './AppSidebar.vue';

const layout = useLayout();
const route = useRoute();

onMounted(loadTheRestWhenShown);

watch(
  () => route.fullPath,
  () => (layout.drawerOpen = false),
);
</script>

<template>
  <div class="flex h-dvh">
    <AppSidebar v-if="layout.isWide" class="w-58 shrink-0" />
    <AppDialog
      v-else-if="layout.drawerOpen"
      :title="$t('shell.navigation')"
      kind="drawer"
      @close="layout.drawerOpen = false"
    >
      <AppSidebar class="h-full" />
    </AppDialog>
    <div
      class="flex min-w-0 flex-1 flex-col overflow-hidden bg-surface lg:my-2 lg:me-2 lg:rounded-lg lg:border"
    >
      <div class="relative flex min-h-0 flex-1">
        <main class="@container flex min-w-0 flex-1 flex-col" :inert="layout.panelOpen && !layout.isWide">
          <ExtensionPoint name="shell.notice" />
          <RouterView />
        </main>
        <ExtensionPoint name="shell.panel" />
      </div>
      <ExtensionPoint name="shell.status" />
    </div>
    <ExtensionPoint name="shell.overlay" />
  </div>
</template>
