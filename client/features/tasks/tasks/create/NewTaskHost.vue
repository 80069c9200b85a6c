<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { onBeforeUnmount } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import NewTaskDialog from './NewTaskDialog.vue';
import { useComposer } from './useComposer.ts';
import { useMayAddTasks } from './useMayAddTasks.ts';

const [composer, mayAdd] = [useComposer(), useMayAddTasks()];
onBeforeUnmount(composer.close);

useCommands(() => [
  {
    label: t('tasks.new'),
    group: 'create',
    icon: Plus,
    keys: ['c'],
    enabled: () => mayAdd.value,
    run: () => composer.open(),
  },
]);
</script>

<template>
  <NewTaskDialog v-if="composer.preset" :preset="composer.preset" @close="composer.close" />
</template>
