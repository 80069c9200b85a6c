<script setup lang="ts">
import { commands } from '@/shared/commands.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import KeyCaps from '@/shared/ui/KeyCaps.vue';

defineEmits<{ close: [] }>();
const shortcuts = commands.value.filter(({ keys }) => keys);
</script>

<template>
  <AppDialog class="w-3xl!" :title="$t('keyboard.shortcuts')" @close="$emit('close')">
    <dl class="gap-x-10 sm:columns-2">
      <div
        v-for="{ label, keys } in shortcuts"
        :key="label"
        class="flex min-h-8 break-inside-avoid items-center justify-between gap-3 border-b border-line/60 py-1"
      >
        <dt>{{ label }}</dt>
        <dd class="flex gap-2.5"><KeyCaps v-for="each in keys" :key="each" :keys="each" /></dd>
      </div>
    </dl>
  </AppDialog>
</template>
