<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { BlockedTaskFragment } from '@/shared/generated/graphql.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import LinkChoices from './LinkChoices.vue';

defineProps<{ label: string; projectId: string; offers: (task: BlockedTaskFragment) => boolean }>();
defineEmits<{ pick: [task: BlockedTaskFragment] }>();
</script>

<template>
  <PopoverButton :label="label" class="-mx-2 gap-2 px-2 font-normal text-muted">
    <Plus />{{ label }}
    <template #panel="{ close }">
      <LinkChoices
        :label="label"
        :project-id="projectId"
        :offers="offers"
        @pick="(close(), $emit('pick', $event))"
      />
    </template>
  </PopoverButton>
</template>
