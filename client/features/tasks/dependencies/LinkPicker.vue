<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { ref } from 'vue';
import { TaskChoices } from '@/features/tasks/tasks/index.ts';
import { useCommands } from '@/shared/commands.ts';
import type { TaskChoiceFragment } from '@/shared/generated/graphql.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';

const { label } = defineProps<{
  label: string;
  projectId: string;
  offers: (task: TaskChoiceFragment) => boolean;
}>();
defineEmits<{ pick: [task: TaskChoiceFragment] }>();

const isOpen = ref(false);
useCommands(() => [{ label, group: 'task', icon: Plus, run: () => (isOpen.value = true) }]);
</script>

<template>
  <PopoverButton v-model:open="isOpen" :label="label" class="-mx-2 gap-2 px-2 font-normal text-muted">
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
