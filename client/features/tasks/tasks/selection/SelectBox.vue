<script setup lang="ts">
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { useSelection } from './useSelection.ts';

const { task, siblings } = defineProps<{ task: TaskSummaryFragment; siblings: readonly { id: string }[] }>();
const selection = useSelection();

function select({ shiftKey }: MouseEvent): void {
  if (shiftKey && !selection.has(task.id)) selection.extendTo(task.id, siblings);
  else selection.toggle(task.id);
}
</script>

<template>
  <span v-if="!task.permissions.update" class="size-6 shrink-0 opacity-0 pointer-coarse:hidden" />
  <label
    v-else
    class="z-10 flex size-6 shrink-0 items-center justify-center"
    :class="{
      'opacity-0 group-hover:opacity-100 focus-within:opacity-100 pointer-coarse:hidden': !selection.isActive,
    }"
  >
    <input
      type="checkbox"
      class="size-3.5 accent-accent-fill"
      :checked="selection.has(task.id)"
      :aria-label="$t('selection.select', { name: task.identifier })"
      @click="select"
    />
  </label>
</template>
