<script setup lang="ts">
import { LayoutGrid, Plus } from '@lucide/vue';
import { ref } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import { NewProjectDialog } from './dialogs.ts';
import ProjectMark from './ProjectMark.vue';
import { projectPath } from './lastView.ts';
import { useProjectList } from './useProjects.ts';

const { page, loadMore } = useProjectList();
const isCreating = ref(false);

useCommands(() => [
  { label: t('projects.new'), group: 'create', icon: Plus, run: () => (isCreating.value = true) },
]);
</script>

<template>
  <div class="space-y-px">
    <div class="flex items-center justify-between ps-2">
      <h2 class="section-title">{{ $t('projects.title') }}</h2>
      <IconButton :icon="Plus" :label="$t('projects.new')" @click="isCreating = true" />
    </div>
    <RouterLink :to="{ name: 'projects' }" class="nav-item"
      ><LayoutGrid />{{ $t('projects.all') }}</RouterLink
    >
    <RouterLink
      v-for="project in page?.nodes"
      :key="project.id"
      :to="projectPath(project.id)"
      class="nav-item"
      :class="{ 'router-link-active': $route.params.projectId === project.id }"
    >
      <ProjectMark :name="project.name" />
      <span dir="auto" class="truncate">{{ project.name }}</span>
    </RouterLink>
    <button v-if="page?.pageInfo.hasNextPage" type="button" class="nav-item" @click="loadMore">
      {{ $t('common.showMore') }}
    </button>
    <NewProjectDialog v-if="isCreating" @close="isCreating = false" />
  </div>
</template>
