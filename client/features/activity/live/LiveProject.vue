<script setup lang="ts">
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { followProject } from './followProject.ts';

const { project } = defineProps<{ project: Pick<ProjectDetailFragment, 'id' | 'lastEventNumber'> }>();
followProject(project);
</script>

<template>
  <slot />
</template>
