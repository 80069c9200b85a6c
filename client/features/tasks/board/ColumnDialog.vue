<script setup lang="ts">
import { omitBy } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import { computed, ref, useId } from 'vue';
import { statusOptions } from '@/features/tasks/tasks/index.ts';
import type { TaskStatus } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import { type Column, createColumn, updateColumn } from './changes.ts';

/** Edits `column`, or without one adds a column. */
const { projectId, column } = defineProps<{ projectId: string; column?: Column }>();
const emit = defineEmits<{ close: [] }>();

const id = newId();
const hintId = useId();
const name = ref(column?.name ?? '');
const limit = ref(String(column?.wipLimit ?? ''));
const status = ref<TaskStatus>(column?.status ?? 'IN_PROGRESS');
const cancelled = ref(column?.cancelled ?? false);
const isDone = computed(() => status.value === 'DONE');

// Only what was edited here is sent, so that someone else's change to another field stays.
const opened = { name: name.value, cancelled: cancelled.value, wipLimit: column?.wipLimit };

const form = useSubmit(async () => {
  // Zero stands in for what is no whole number, and is refused in the same words.
  const wipLimit = limit.value.trim() ? Number(/^\s*\d{1,5}\s*$/.exec(limit.value) ?? 0) : null;
  const fields = { name: name.value, cancelled: isDone.value && cancelled.value, wipLimit };
  await (column
    ? updateColumn(
        column,
        omitBy(fields, (value, field) => value === opened[field]),
      )
    : createColumn({ ...fields, id, projectId, status: status.value }));
  emit('close');
});
</script>

<template>
  <AppDialog :title="$t(column ? 'board.editColumn' : 'board.addColumn')" @close="$emit('close')">
    <form class="space-y-4" @submit.prevent="form.submit">
      <TextField
        v-model="name"
        :label="$t('board.name')"
        :error="form.failure?.fields.name"
        autocomplete="off"
        autofocus
      />
      <div v-if="!column">
        <p class="mb-1.5 font-medium">{{ $t('tasks.status') }}</p>
        <AppPicker
          class="button-outline"
          :label="$t('tasks.status')"
          :options="statusOptions"
          :selected="[status]"
          @pick="status = $event"
        />
        <p class="mt-1 text-xs text-muted">{{ $t('board.statusHint') }}</p>
      </div>
      <div v-if="isDone">
        <label class="flex items-center gap-2 font-medium">
          <input
            v-model="cancelled"
            type="checkbox"
            class="size-4 accent-accent-fill"
            :aria-describedby="hintId"
          />
          {{ $t('board.cancelled') }}
        </label>
        <p :id="hintId" class="ms-6 mt-1 text-xs text-muted">{{ $t('board.cancelledHint') }}</p>
      </div>
      <TextField
        v-model="limit"
        class="w-24"
        inputmode="numeric"
        :label="$t('board.limit')"
        :hint="$t('board.limitHint')"
        :error="form.failure?.fields.wipLimit"
      />
      <FormError :failure="form.failure" :fields="['name', 'wipLimit']" />
      <DialogActions :label="$t('common.save')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
