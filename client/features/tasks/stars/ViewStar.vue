<script setup lang="ts">
import { onScopeDispose, watchEffect } from 'vue';
import { useSavedViews } from '@/features/tasks/saved-views/index.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { ProjectDocument } from '@/shared/generated/graphql.ts';
import StarToggle from './StarToggle.vue';
import { viewOnShow } from './useStars.ts';

const { projectId } = defineProps<{ projectId: string }>();
const views = useSavedViews(projectId);
const { result } = useQuery(ProjectDocument, { id: projectId }, { fetchPolicy: 'cache-first' });

watchEffect(() => (viewOnShow.value = views.current?.id));
onScopeDispose(() => (viewOnShow.value = undefined));
</script>

<template>
  <StarToggle v-if="result && views.current" :project="result.project" :view="views.current" />
</template>
