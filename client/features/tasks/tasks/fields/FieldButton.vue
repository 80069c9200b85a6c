<script setup lang="ts">
import { computed } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import { FieldChoices } from '../dialogs.ts';
import { FIELDS } from './parts.ts';
import type { FieldName } from './taskFields.ts';

/** A field's mark in a row, which opens its choices. A common field that has no value gets a button on hover. */
const { field, task } = defineProps<{ field: FieldName; task: TaskSummaryFragment }>();
const { badge, command, usedIf } = FIELDS[field];
const isSet = computed(() => Boolean(badge?.(task)));
</script>

<template>
  <template v-if="!task.permissions.update || !command">
    <component :is="badge?.(task)" v-if="isSet" />
  </template>
  <PopoverButton
    v-else-if="isSet || (command.isCommon && !usedIf)"
    :label="$t(command.label)"
    :aria-label="undefined"
    :title="isSet ? undefined : $t(command.label)"
    class="relative z-10"
    :class="
      isSet
        ? ['h-auto! gap-1 rounded-full px-0 font-normal', { shrink: field === 'labelIds' }]
        : 'button-on-hover order-first'
    "
  >
    <span class="sr-only">{{ $t(command.label) }}</span>
    <component :is="badge?.(task) || command.icon" />
    <template #panel="{ close }"><FieldChoices :field="field" :ids="[task.id]" @done="close" /></template>
  </PopoverButton>
</template>
