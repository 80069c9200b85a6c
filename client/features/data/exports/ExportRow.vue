<script setup lang="ts">
import { Download, LoaderCircle } from '@lucide/vue';
import { ref } from 'vue';
import { saveExport } from './saveExport.ts';

const { project, format } = defineProps<{ project: { id: string; name: string }; format: 'json' | 'csv' }>();
const isPending = ref(false);

async function save(): Promise<void> {
  if (isPending.value) return;
  isPending.value = true;
  await saveExport(project, format);
  isPending.value = false;
}
</script>

<template>
  <li class="flex flex-wrap items-center gap-x-4 gap-y-2 p-3">
    <div class="min-w-48 flex-1">
      <p class="font-medium">{{ $t(`exports.${format}.title`) }}</p>
      <p class="text-xs text-muted">{{ $t(`exports.${format}.hint`) }}</p>
    </div>
    <button type="button" class="button button-outline" :aria-busy="isPending" @click="save">
      <LoaderCircle v-if="isPending" class="animate-spin" /><Download v-else />{{
        $t(`exports.${format}.save`)
      }}
    </button>
  </li>
</template>
