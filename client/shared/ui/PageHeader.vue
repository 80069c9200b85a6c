<script setup lang="ts">
import { Menu } from '@lucide/vue';
import { watchEffect } from 'vue';
import { t } from '../i18n.ts';
import { useLayout } from '../layout.ts';
import { isolate } from '../text.ts';
import IconButton from './IconButton.vue';

const { title } = defineProps<{ title: string }>();
const layout = useLayout();

watchEffect(() => (document.title = [isolate(title), t('app.name')].filter(Boolean).join(' · ')));
</script>

<template>
  <header class="flex shrink-0 flex-wrap items-center gap-x-3 border-b px-3 lg:ps-5">
    <div class="flex h-12 min-w-0 flex-1 items-center gap-1 @xl:max-w-36 @xl:flex-none @3xl:max-w-72">
      <IconButton
        v-if="!layout.isWide"
        class="-ms-1"
        :icon="Menu"
        :label="$t('shell.openNavigation')"
        @click="layout.drawerOpen = true"
      />
      <h1 v-if="title" dir="auto" class="truncate font-semibold" :title="title">{{ title }}</h1>
    </div>
    <div
      v-if="$slots.tabs"
      class="order-last -ms-1 flex w-full min-w-0 grow items-center gap-1 pb-2 @xl:order-none @xl:w-auto @xl:flex-1 @xl:py-1"
    >
      <slot name="tabs" />
      <div id="header-tools" class="ms-auto -me-1 empty:hidden" />
    </div>
    <div class="ms-auto flex items-center gap-1.5"><slot /></div>
  </header>
</template>
