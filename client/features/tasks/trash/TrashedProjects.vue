<script setup lang="ts">
import { computed } from 'vue';
import { refetchProjects } from '@/features/projects/projects/index.ts';
import { change } from '@/shared/api/mutate.ts';
import { nextPageOf } from '@/shared/api/paging.ts';
import { staleWork } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { RestoreProjectDocument, TrashedProjectsDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved, useToasts } from '@/shared/toasts.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import TrashList from './TrashList.vue';

const query = useQuery(TrashedProjectsDocument, {});
staleWork.on(query.restart);
const loadMore = nextPageOf(query, (data) => data.trashedProjects.pageInfo);
const items = computed(() =>
  query.result.value?.trashedProjects.nodes.map((project) => ({
    ...project,
    code: project.key,
    canRestore: true,
  })),
);

function restore({ id, name }: { id: string; name: string }): void {
  change(RestoreProjectDocument, { id }).then(() => {
    useToasts().show({ text: t('trash.restored', { name }) });
    return refetchProjects();
  }, reportUnsaved);
}
</script>

<template>
  <PageHeader :title="$t('trash.projects')" />
  <TrashList v-if="items" :items="items" @restore="restore" @near-end="loadMore" />
  <LoadState v-else :error="query.error.value" @retry="query.restart" />
</template>
