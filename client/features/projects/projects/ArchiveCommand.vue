<script setup lang="ts">
import { useCommands } from '@/shared/commands.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { archiveAction } from './archiveAction.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
useCommands(() => (project.permissions.archive ? [{ ...archiveAction(project), group: 'project' }] : []));
</script>

<template>
  <slot />
</template>
