<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { explain } from '@/shared/api/failure.ts';
import { staleWork } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { ProjectDocument } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import RouteTabs from '@/shared/ui/RouteTabs.vue';
import { rememberView } from './lastView.ts';

const ArchivedNotice = defineAsyncComponent(() => import('./ArchivedNotice.vue'));

const { projectId } = defineProps<{ projectId: string }>();
const { result, error, restart } = useQuery(ProjectDocument, () => ({ id: projectId }));

rememberView();

// What is cached stays on show through an outage, but not once the server says that it is gone.
const project = computed(() => {
  const isGone = error.value && explain(error.value).code === 'NOT_FOUND';
  return !isGone && result.value?.project.id === projectId ? result.value.project : undefined;
});
// Someone who was removed may be let back in while the page is open.
staleWork.on(() => error.value && restart());
</script>

<template>
  <PageHeader :title="project?.name ?? ''">
    <template v-if="project" #tabs
      ><RouteTabs under="/project/:projectId" :label="$t('projects.views')"
    /></template>
    <ExtensionPoint v-if="project" :key="project.id" name="project.header" :project="project" />
  </PageHeader>
  <ArchivedNotice v-if="project?.archivedAt" :project="project" />
  <ExtensionPoint v-if="project" :key="`scope ${project.id}`" name="project.scope" :project="project" />
  <RouterView v-if="project" :key="project.id" :project="project" />
  <LoadState v-else :error="error" @retry="restart" />
</template>
