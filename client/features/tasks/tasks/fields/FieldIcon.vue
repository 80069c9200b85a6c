<script setup lang="ts">
import { computed } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import { FieldChoices } from '../dialogs.ts';
import { labelKeyOf } from './parts.ts';
import type { FieldName } from './taskFields.ts';

/** The icon of a field's `value`, which opens its choices. */
const { field, value } = defineProps<{ field: FieldName; task: TaskSummaryFragment; value: string }>();
const label = computed(() => t('common.labelled', { label: t(labelKeyOf(field)), value }));
</script>

<template>
  <PopoverButton
    class="button-icon z-10 disabled:opacity-100"
    :label="label"
    :title="label"
    :disabled="!task.permissions.update"
  >
    <slot />
    <template #panel="{ close }"><FieldChoices :field="field" :ids="[task.id]" @done="close" /></template>
  </PopoverButton>
</template>
