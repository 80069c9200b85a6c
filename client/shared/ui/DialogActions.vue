<script setup lang="ts">
defineProps<{ label: string; pending?: boolean; danger?: boolean }>();
defineEmits<{ cancel: [] }>();
</script>

<template>
  <div class="mt-5 flex items-center justify-end gap-2">
    <slot />
    <button type="button" class="button button-outline" @click="$emit('cancel')">
      {{ $t('common.cancel') }}
    </button>
    <button class="button" :class="danger ? 'button-danger' : 'button-primary'" :aria-busy="pending">
      {{ label }}
    </button>
  </div>
</template>
