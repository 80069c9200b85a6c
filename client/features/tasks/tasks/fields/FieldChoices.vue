<script setup lang="ts">
import { computed } from 'vue';
import { cacheVersion } from '@/shared/api/cache.ts';
import { readTask } from '../cache/lists.ts';
import { type TaskEdit, updateTasks } from '../changes.ts';
import { EDITORS } from './editors.ts';
import type { FieldName } from './taskFields.ts';

/** Sets one field of some tasks. Where several values can be picked, it is `done` only if it is to ask `once`. */
const { field, ids, once } = defineProps<{
  field: FieldName;
  ids: string[];
  searchable?: boolean;
  once?: boolean;
}>();
const emit = defineEmits<{ done: [] }>();
const tasks = computed(() => (cacheVersion.value, ids.flatMap((id) => readTask(id, true) ?? [])));

function pick(edit: TaskEdit): void {
  void updateTasks(ids, edit);
  if (once || !EDITORS[field]?.isMultiple) emit('done');
}
</script>

<template>
  <component :is="EDITORS[field]?.choices?.(tasks, pick, searchable)" v-if="tasks.length > 0" />
</template>
