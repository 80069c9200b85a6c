<script setup lang="ts">
defineProps<{ text: string; caption?: string }>();
</script>

<template>
  <div class="min-w-0">
    <p v-if="caption" class="section-title mb-1">{{ caption }}</p>
    <p
      dir="auto"
      tabindex="0"
      class="max-h-36 overflow-y-auto rounded-md bg-hover px-2 py-1.5 wrap-anywhere whitespace-pre-wrap"
    >
      {{ text || $t('clash.empty') }}
    </p>
  </div>
</template>
