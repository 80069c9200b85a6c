<script setup lang="ts">
import { useSubmit } from '../useSubmit.ts';
import AppDialog from './AppDialog.vue';
import DialogActions from './DialogActions.vue';
import FormError from './FormError.vue';

/** For what cannot be undone. Anything else just happens, and offers Undo. */
const { run } = defineProps<{ title: string; hint: string; action: string; run: () => Promise<unknown> }>();
const emit = defineEmits<{ close: [] }>();

const form = useSubmit(async () => {
  await run();
  emit('close');
});
</script>

<template>
  <AppDialog :title="title" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <p class="text-muted">{{ hint }}</p>
      <FormError :failure="form.failure" :fields="[]" />
      <DialogActions danger :label="action" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
