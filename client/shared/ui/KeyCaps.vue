<script setup lang="ts">
import { capitalize } from 'es-toolkit';

const NAMES: Record<string, string> = {
  mod: /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl',
  escape: 'Esc',
  arrowup: '↑',
  arrowdown: '↓',
  arrowleft: '←',
  arrowright: '→',
};

defineProps<{ keys: string }>();
</script>

<template>
  <span class="flex shrink-0 gap-1">
    <kbd
      v-for="(key, index) in keys.split(/[+ ]/)"
      :key="index"
      class="min-w-5 rounded border px-1 text-center font-sans text-[11px] leading-4.5 font-normal text-muted"
    >
      {{ NAMES[key] ?? capitalize(key) }}
    </kbd>
  </span>
</template>
