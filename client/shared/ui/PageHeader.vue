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
      class="order-last -ms-1 -me-3 w-full min-w-0 grow overflow-x-auto mask-r-from-[calc(100%-1rem)] ps-1 pe-4 pb-2 *:w-max @xl:order-none @xl:-me-1 @xl:w-auto @xl:flex-1 @xl:py-1"
    >
      <slot name="tabs" />
    </div>
    <div class="ms-auto flex items-center gap-1.5"><slot /></div>
  </header>
</template>
