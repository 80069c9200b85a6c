<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { TaskChoices } from '@/features/tasks/tasks/index.ts';
import type { TaskChoiceFragment } from '@/shared/generated/graphql.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';

defineProps<{ label: string; projectId: string; offers: (task: TaskChoiceFragment) => boolean }>();
defineEmits<{ pick: [task: TaskChoiceFragment] }>();
</script>

<template>
  <PopoverButton :label="label" class="-mx-2 gap-2 px-2 font-normal text-muted">
    <Plus />{{ label }}
    <template #panel="{ close }">
      <TaskChoices
        class="w-88!"
        :label="label"
        :placeholder="$t('dependencies.search')"
        :project-id="projectId"
        :offers="offers"
        @pick="(close(), $emit('pick', $event))"
      />
    </template>
  </PopoverButton>
</template>
