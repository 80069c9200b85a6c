<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { onBeforeUnmount } from 'vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import NewTaskDialog from './NewTaskDialog.vue';
import { useComposer } from './useComposer.ts';

defineProps<{ project: ProjectDetailFragment }>();
const composer = useComposer();
onBeforeUnmount(composer.close);
</script>

<template>
  <button
    v-if="project.permissions.contribute"
    type="button"
    class="button button-primary"
    @click="composer.open()"
  >
    <Plus />{{ $t('tasks.new') }}
  </button>
  <NewTaskDialog
    v-if="composer.preset"
    :project-id="project.id"
    :preset="composer.preset"
    @close="composer.close"
  />
</template>
