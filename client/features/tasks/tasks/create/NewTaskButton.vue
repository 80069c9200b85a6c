<script setup lang="ts">
import { Plus } from '@lucide/vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { useComposer } from './useComposer.ts';
import { useMayAddTasks } from './useMayAddTasks.ts';

defineProps<{ project?: ProjectDetailFragment }>();
const [composer, mayAdd] = [useComposer(), useMayAddTasks()];
</script>

<template>
  <button
    v-if="project?.permissions.contribute ?? mayAdd"
    type="button"
    class="button button-primary"
    @click="composer.open()"
  >
    <Plus /><span class="@max-3xl:sr-only">{{ $t('tasks.new') }}</span>
  </button>
</template>
