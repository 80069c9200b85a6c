<script setup lang="ts">
import { useToasts } from '../toasts.ts';
import ToastItem from './ToastItem.vue';

const toasts = useToasts();
</script>

<template>
  <div
    role="status"
    class="pointer-events-none fixed inset-x-3 bottom-4 z-50 mb-(--status-bar) flex flex-col items-center gap-2 lg:inset-x-5 lg:items-end [body:has([role=toolbar])_&]:bottom-18"
  >
    <ToastItem
      v-for="toast in toasts.shown"
      :key="toast.id"
      :toast="toast"
      @dismiss="toasts.dismiss(toast.id)"
    />
  </div>
</template>
