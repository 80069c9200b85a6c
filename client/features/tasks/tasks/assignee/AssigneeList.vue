<script setup lang="ts">
import { PersonList } from '@/features/identity/users/index.ts';
import { useMembers } from './useMembers.ts';

/** The people of the tasks' projects, and then everyone else, whom a task would let in. */
const { projectIds } = defineProps<{ projectIds: string[] }>();
const members = useMembers(projectIds);
</script>

<template>
  <PersonList
    optional
    :label="$t('tasks.assignee')"
    :first="members.current"
    :without="members.former"
    :hides-others="!members.current"
    :others-heading="$t('tasks.outsiders', projectIds.length)"
  />
</template>
