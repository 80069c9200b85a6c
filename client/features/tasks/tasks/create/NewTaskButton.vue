<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { onBeforeUnmount } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import NewTaskDialog from './NewTaskDialog.vue';
import { useComposer } from './useComposer.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const composer = useComposer();
onBeforeUnmount(composer.close);

useCommands(() => [
  {
    label: t('tasks.new'),
    icon: Plus,
    keys: ['c'],
    enabled: () => project.permissions.contribute,
    run: () => composer.open(),
  },
]);
</script>

<template>
  <button
    v-if="project.permissions.contribute"
    type="button"
    class="button button-primary"
    @click="composer.open()"
  >
    <Plus /><span class="@xl:@max-3xl:sr-only">{{ $t('tasks.new') }}</span>
  </button>
  <NewTaskDialog
    v-if="composer.preset"
    :project-id="project.id"
    :preset="composer.preset"
    @close="composer.close"
  />
</template>
