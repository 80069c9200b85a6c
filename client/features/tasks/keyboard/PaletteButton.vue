<script setup lang="ts">
import { Command } from '@lucide/vue';
import KeyCaps from '@/shared/ui/KeyCaps.vue';
import { useKeyboard } from './useKeyboard.ts';

const keyboard = useKeyboard();
</script>

<template>
  <button type="button" class="nav-item pointer-coarse:hidden" @click="keyboard.openPalette">
    <Command /><span class="flex-1 text-start">{{ $t('keyboard.palette') }}</span
    ><KeyCaps keys="mod+k" />
  </button>
</template>
