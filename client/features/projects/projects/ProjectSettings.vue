<script setup lang="ts">
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import ProjectActions from './ProjectActions.vue';

defineProps<{ project: ProjectDetailFragment }>();
</script>

<template>
  <div class="overflow-y-auto">
    <div class="mx-auto max-w-3xl space-y-10 p-5 @3xl:py-10">
      <ExtensionPoint name="project.settings" :project="project" />
      <ProjectActions v-if="project.permissions.archive" :project="project" />
      <p v-if="!project.permissions.delete" class="text-xs text-muted">
        {{ $t('projects.ownerOnly', { name: project.owner.name }) }}
      </p>
    </div>
  </div>
</template>
