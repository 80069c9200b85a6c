<script setup lang="ts">
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import FieldChoices from '../fields/FieldChoices.vue';
import { labelKeyOf } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';
import { nameOf } from '../outbox/words.ts';

const { field, tasks } = defineProps<{ field: FieldName; tasks: TaskSummaryFragment[] }>();
defineEmits<{ close: [] }>();
const label = t(labelKeyOf(field));
const subject = tasks.length > 1 ? t('tasks.count', tasks.length) : nameOf(tasks[0] ?? null);
</script>

<template>
  <AppDialog kind="bare" class="w-fit!" :title="label" @close="$emit('close')">
    <p class="max-w-72 truncate border-b px-3 py-2 text-xs text-muted">
      {{ $t('common.labelled', { label, value: subject }) }}
    </p>
    <FieldChoices :field="field" :ids="tasks.map(({ id }) => id)" searchable once @done="$emit('close')" />
  </AppDialog>
</template>
