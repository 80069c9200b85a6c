<script setup lang="ts">
import { computed, ref } from 'vue';
import { heirOf } from '#common/columns';
import { columnOptionsOf } from '@/features/tasks/tasks/index.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { type Column, deleteColumn } from './changes.ts';

const { column, others } = defineProps<{ column: Column; others: Column[] }>();
defineEmits<{ close: [] }>();

const target = ref(heirOf(column, others)?.id ?? '');
const becomeCompleted = computed(
  () =>
    column.cancelled &&
    others.some(({ id, status, cancelled }) => id === target.value && status === 'DONE' && !cancelled),
);
const options = computed(() => columnOptionsOf(others));
const form = useSubmit(() => deleteColumn(column, target.value));
</script>

<template>
  <AppDialog :title="$t('board.deleteTitle', { name: column.name })" @close="$emit('close')">
    <form @submit.prevent="form.submit">
      <p class="mb-1.5 font-medium">{{ $t('board.moveTasksTo') }}</p>
      <AppPicker
        class="button-outline"
        :label="$t('board.moveTasksTo')"
        :options="options"
        :selected="[target]"
        @pick="target = $event"
      />
      <p v-if="becomeCompleted" class="mt-1 text-xs text-muted">{{ $t('board.becomeCompleted') }}</p>
      <FormError :failure="form.failure" :fields="[]" />
      <DialogActions
        danger
        :label="$t('board.deleteColumn')"
        :pending="form.pending"
        @cancel="$emit('close')"
      />
    </form>
  </AppDialog>
</template>
