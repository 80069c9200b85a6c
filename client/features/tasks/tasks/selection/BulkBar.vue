<script setup lang="ts">
import { X } from '@lucide/vue';
import { partition } from 'es-toolkit';
import { computed } from 'vue';
import { formatNumber } from '@/shared/region.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { useSelection } from './useSelection.ts';
import { useTargets } from './useTargets.ts';
import { useTaskActions } from './useTaskActions.ts';

const [selection, targets, actions] = [useSelection(), useTargets(), useTaskActions()];
const isInUse = useFieldsInUse();

/** Those with a button, and those in the menu. */
const parts = computed(() =>
  partition(
    actions.of(targets.tasks).filter(({ suits }) => suits),
    ({ isCommon, field }) => Boolean(isCommon) && (!field || isInUse(field)),
  ),
);
</script>

<template>
  <div
    v-if="selection.ids.length > 0"
    role="toolbar"
    :aria-label="$t('selection.label')"
    class="fixed inset-x-0 bottom-4 z-30 mx-auto mb-(--status-bar) flex w-fit max-w-[calc(100%-1rem)] animate-enter items-center overflow-x-auto rounded-lg border bg-raised p-1 shadow-float [&>button]:min-w-7 [&>button]:shrink"
  >
    <p role="status" class="me-1 border-e px-2.5 font-medium whitespace-nowrap">
      <span class="max-sm:sr-only">{{
        $t('selection.count', { count: formatNumber(selection.ids.length) })
      }}</span>
      <span
        aria-hidden="true"
        class="before:content-[attr(data-count)] sm:hidden"
        :data-count="formatNumber(selection.ids.length)"
      />
    </p>
    <template v-for="{ label, icon, run } in parts[0]" :key="label">
      <IconButton v-if="icon" :icon="icon" :label="label" @click="run" />
    </template>
    <ActionMenu :label="$t('selection.more')" :actions="parts[1]" />
    <IconButton :icon="X" :label="$t('selection.clear')" @click="selection.clear" />
  </div>
</template>
