<script setup lang="ts">
import { PersonPicker } from '@/features/identity/users/index.ts';
import type { PersonFragment } from '@/shared/generated/graphql.ts';
import AssigneeList from './AssigneeList.vue';

defineProps<{ projectId: string; person: PersonFragment | null }>();
defineEmits<{ pick: [person: PersonFragment | null] }>();
</script>

<template>
  <PersonPicker
    v-slot="{ pick }"
    optional
    :label="$t('tasks.assignee')"
    :person="person"
    @pick="$emit('pick', $event)"
  >
    <AssigneeList :project-ids="[projectId]" :person="person" @pick="pick" />
  </PersonPicker>
</template>
