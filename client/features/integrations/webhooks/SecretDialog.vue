<script setup lang="ts">
import AppDialog from '@/shared/ui/AppDialog.vue';
import CopyField from '@/shared/ui/CopyField.vue';

defineProps<{ secret: string }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <AppDialog :title="$t('webhooks.secret')" @close="$emit('close')">
    <div class="space-y-3">
      <p>{{ $t('webhooks.shownOnce') }}</p>
      <CopyField :label="$t('webhooks.secret')" :value="secret" />
      <button type="button" class="button button-primary ms-auto flex" @click="$emit('close')">
        {{ $t('common.done') }}
      </button>
    </div>
  </AppDialog>
</template>
