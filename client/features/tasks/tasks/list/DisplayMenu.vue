<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { ref } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import { DisplayOptions } from '../dialogs.ts';
import { type Layout, useDisplay } from './useDisplay.ts';

const { layout } = defineProps<{ layout: Layout }>();
const display = useDisplay(layout);
const isOpen = ref(false);

useCommands(() => [
  { label: t('display.open'), icon: SlidersHorizontal, keys: ['v'], run: () => (isOpen.value = true) },
  ...display.choices.map(({ name, label }) => ({
    label: t('common.labelled', { label: t(`display.group.${layout}`), value: t(label) }),
    icon: SlidersHorizontal,
    run: () => display.groupBy(name),
  })),
]);
</script>

<template>
  <PopoverButton v-model:open="isOpen" class="font-normal text-muted" :label="$t('display.title')">
    <SlidersHorizontal class="size-3.5" /><span class="hidden @3xl:inline">{{ $t('display.title') }}</span>
    <template #panel><DisplayOptions :layout="layout" /></template>
  </PopoverButton>
</template>
