<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import { isOffline } from '@/shared/api/connection.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type ProjectNameFragment,
  type TaskSummaryFragment,
  TransferPreviewDocument,
} from '@/shared/generated/graphql.ts';
import AppSpinner from '@/shared/ui/AppSpinner.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { transferTasks } from './transfer.ts';
import TransferSummary from './TransferSummary.vue';

const { tasks, target } = defineProps<{ tasks: TaskSummaryFragment[]; target: ProjectNameFragment }>();
const emit = defineEmits<{ close: [] }>();

const ids = tasks.map(({ id }) => id);
const { result, error } = useQuery(
  TransferPreviewDocument,
  { ids, projectId: target.id },
  { fetchPolicy: 'no-cache', nextFetchPolicy: 'no-cache' },
);
const preview = computed(() => result.value?.taskTransferPreview);

const form = useSubmit(async () => {
  // Nobody moves a task without having been told what that costs.
  if (!preview.value) return;
  await transferTasks(ids, target);
  emit('close');
});

const element = useTemplateRef('element');
onMounted(() => element.value?.querySelector<HTMLElement>('.button-primary')?.focus());
</script>

<template>
  <form ref="element" @submit.prevent="form.submit">
    <div aria-live="polite" class="flex min-h-16 flex-col">
      <TransferSummary v-if="preview" :preview="preview" />
      <FieldError v-else-if="error" :message="summaryOf(error)" />
      <FieldError v-else-if="isOffline" :message="$t('errors.NETWORK')" />
      <AppSpinner v-else />
    </div>
    <FormError :failure="form.failure" :fields="[]" />
    <DialogActions
      :label="$t('transfer.confirm')"
      :pending="form.pending || !preview"
      @cancel="$emit('close')"
    />
  </form>
</template>
