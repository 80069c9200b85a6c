<script setup lang="ts">
import { ChevronDown, Plus } from '@lucide/vue';
import { formatNumber } from '@/shared/region.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import { useComposer } from '../create/useComposer.ts';
import type { Group } from '../fields/taskField.ts';
import { presetOf } from './presetOf.ts';
import type { Fold } from './useFolds.ts';

/** `count` is undefined until it is exact. */
defineProps<{ group: Group & Fold; count: number | undefined; canAdd?: boolean }>();
const composer = useComposer();
</script>

<template>
  <div class="flex h-9 items-center pe-2">
    <h2 class="h-full min-w-0 flex-1">
      <button
        type="button"
        class="flex size-full cursor-pointer items-center gap-2 ps-3 font-medium -outline-offset-2"
        :aria-expanded="!group.isFolded"
        @click="group.toggle"
      >
        <ChevronDown class="size-3.5 text-muted" :class="{ '-rotate-90': group.isFolded }" />
        <component :is="group.icon" v-if="group.icon" />
        <span dir="auto" class="truncate">{{ group.label }}</span>
        <span v-if="count !== undefined" class="text-xs font-normal text-muted tabular-nums">{{
          formatNumber(count)
        }}</span>
      </button>
    </h2>
    <IconButton
      v-if="canAdd && group.enter && !group.isFinished"
      :icon="Plus"
      :label="$t('groups.addTask', { name: group.label })"
      @click="composer.open(presetOf(group.enter))"
    />
  </div>
</template>
