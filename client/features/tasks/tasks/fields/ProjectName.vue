<script setup lang="ts">
import type { ProjectNameFragment } from '@/shared/generated/graphql.ts';

/** Says where a task is from, except on that project's own pages. An identifier does not: projects may share a key. */
defineProps<{ project: ProjectNameFragment }>();
</script>

<template>
  <span
    v-if="$route.params.projectId !== project.id"
    dir="auto"
    class="truncate text-xs text-muted"
    :title="project.name"
    >{{ project.name }}</span
  >
</template>
