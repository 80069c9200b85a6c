<script setup lang="ts">
import { Keyboard } from '@lucide/vue';
import { useRouter } from 'vue-router';
import { type Command, useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { CommandPalette, ShortcutSheet } from './dialogs.ts';
import { useKeyboard } from './useKeyboard.ts';
import { useShortcuts } from './useShortcuts.ts';

const keyboard = useKeyboard();
const router = useRouter();
const places = router.getRoutes().flatMap(({ name, meta }) => (meta.place ? { name, ...meta.place } : []));

useShortcuts(['mod+k']);
useCommands(() => [
  {
    label: t('keyboard.openPalette'),
    group: 'general',
    keys: ['mod+k'],
    keysOnly: true,
    run: keyboard.openPalette,
  },
  ...places.map(({ name, label, icon, keys }): Command => ({
    label: t('shell.goTo', { place: t(label) }),
    group: 'navigation',
    icon,
    keys,
    run: () => router.push({ name }),
  })),
  {
    label: t('keyboard.shortcuts'),
    group: 'general',
    icon: Keyboard,
    keys: ['?'],
    run: () => (keyboard.isSheetOpen = true),
  },
]);
</script>

<template>
  <CommandPalette
    v-if="keyboard.palette"
    :commands="keyboard.palette"
    @close="keyboard.palette = undefined"
  />
  <ShortcutSheet v-if="keyboard.isSheetOpen" @close="keyboard.isSheetOpen = false" />
</template>
