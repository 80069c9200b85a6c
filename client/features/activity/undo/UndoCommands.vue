<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import { onBeforeUnmount } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { useUndo } from '@/shared/undo/useUndo.ts';

const { step, forget } = useUndo();
// The shell ends with the sign-in.
onBeforeUnmount(forget);

useCommands(() => [
  { label: t('undo.undo'), group: 'general', icon: Undo2, keys: ['mod+z'], run: () => step('undo') },
  {
    label: t('undo.redo'),
    group: 'general',
    icon: Redo2,
    keys: ['mod+shift+z', 'mod+y'],
    run: () => step('redo'),
  },
]);
</script>

<template>
  <slot />
</template>
