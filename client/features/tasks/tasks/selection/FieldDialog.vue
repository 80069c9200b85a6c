<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import type { TaskPriority, TaskStatus } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import { OptionList } from '@/shared/ui/option.ts';
import AssigneeList from '../assignee/AssigneeList.vue';
import type { TaskEdit } from '../changes.ts';
import { priorityOptions, statusOptions } from '../fields/options.ts';
import type { BulkField } from './bulkFields.ts';

const DayCalendar = defineAsyncComponent(() => import('@/shared/ui/DayCalendar.vue'));

defineProps<{ field: BulkField; subject: string; projectIds: string[] }>();
defineEmits<{ pick: [edit: TaskEdit]; close: [] }>();
</script>

<template>
  <AppDialog kind="bare" class="w-fit!" :title="$t(`tasks.${field}`)" @close="$emit('close')">
    <p class="truncate border-b px-3 py-2 text-xs text-muted">
      {{ $t('common.labelled', { label: $t(`tasks.${field}`), value: subject }) }}
    </p>
    <OptionList
      v-if="field === 'status'"
      searchable
      :label="$t('tasks.status')"
      :options="statusOptions"
      @pick="$emit('pick', { status: $event as TaskStatus })"
    />
    <OptionList
      v-else-if="field === 'priority'"
      searchable
      :label="$t('tasks.priority')"
      :options="priorityOptions"
      @pick="$emit('pick', { priority: $event as TaskPriority })"
    />
    <AssigneeList
      v-else-if="field === 'assignee'"
      :project-ids="projectIds"
      @pick="$emit('pick', { assignee: $event })"
    />
    <DayCalendar v-else :label="$t('tasks.dueDate')" :day="null" @pick="$emit('pick', { dueDate: $event })" />
  </AppDialog>
</template>
