<script setup lang="ts">
import AppDialog from '@/shared/ui/AppDialog.vue';
import type { TaskEdit } from '../changes.ts';
import { FIELDS } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';

const { field } = defineProps<{ field: FieldName; subject: string; projectIds: string[] }>();
defineEmits<{ pick: [edit: TaskEdit]; close: [] }>();
const { property, bulk } = FIELDS[field];
</script>

<template>
  <AppDialog
    v-if="property && bulk"
    kind="bare"
    class="w-fit!"
    :title="$t(property.label)"
    @close="$emit('close')"
  >
    <p class="truncate border-b px-3 py-2 text-xs text-muted">
      {{ $t('common.labelled', { label: $t(property.label), value: subject }) }}
    </p>
    <component :is="bulk.control((edit) => $emit('pick', edit), projectIds)" />
  </AppDialog>
</template>
