<script setup lang="ts">
import { computed } from 'vue';
import { usualColumn } from '#common/columns';
import type { TaskStatus } from '@/shared/generated/graphql.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import type { TaskEdit } from '../changes.ts';
import { useColumns } from './columns.ts';
import { placeOptions, placeOf } from './options.ts';

/** A task that has no column yet is in the usual one of its status. */
const { projectId, status, columnId } = defineProps<{
  projectId: string | undefined;
  status: TaskStatus;
  columnId?: string;
}>();
defineEmits<{ pick: [edit: Pick<TaskEdit, 'status' | 'columnId'>] }>();
const columns = useColumns(() => projectId);
const current = computed(
  () => columns.value.find(({ id }) => id === columnId) ?? usualColumn(columns.value, status),
);
</script>

<template>
  <AppPicker
    :label="$t('tasks.status')"
    :options="placeOptions(columns)"
    :selected="[current?.id ?? status]"
    @pick="$emit('pick', placeOf($event, columns))"
  />
</template>
