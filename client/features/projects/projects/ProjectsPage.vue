<script setup lang="ts">
import { Archive, FolderPlus, Plus, SearchX } from '@lucide/vue';
import { computed, ref } from 'vue';
import { nextPageOf } from '@/shared/api/paging.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import { ArchivedProjectCountDocument, ProjectCardsDocument } from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import { formatNumber } from '@/shared/region.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import SearchField from '@/shared/ui/SearchField.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import NewProjectDialog from './NewProjectDialog.vue';
import ProjectCard from './ProjectCard.vue';

const search = useUrlParam('q');
const shown = useUrlParam('show');
const showsArchived = computed(() => shown.value === 'archived');
const archived = useQuery(ArchivedProjectCountDocument, {});
const archivedCount = computed(() => archived.result.value?.projects.totalCount ?? 0);

const query = useQuery(
  ProjectCardsDocument,
  () => ({ search: search.value, archived: showsArchived.value ? ('ONLY' as const) : ('EXCLUDE' as const) }),
  { keepPreviousResult: true },
);
const loadMore = nextPageOf(query, (data) => data.projects.pageInfo);
const page = computed(() => query.result.value?.projects);
const isCreating = ref(false);
onIntent('new project', () => (isCreating.value = true));
</script>

<template>
  <PageHeader :title="$t('projects.title')">
    <ExtensionPoint name="projects.action" />
    <button type="button" class="button button-primary" @click="isCreating = true">
      <Plus />{{ $t('projects.new') }}
    </button>
  </PageHeader>
  <div class="flex items-center gap-2 border-b px-3 py-2 lg:px-5">
    <SearchField v-model="search" class="min-w-0 max-sm:flex-1 sm:w-64" :label="$t('projects.search')" />
    <button
      v-if="archivedCount > 0 || showsArchived"
      type="button"
      class="button"
      :class="showsArchived ? 'bg-accent-soft text-accent' : 'font-normal text-muted'"
      :aria-pressed="showsArchived"
      @click="shown = showsArchived ? '' : 'archived'"
    >
      <Archive class="size-3.5" />{{ $t('projects.archive.archived') }}
      <span class="tabular-nums">{{ formatNumber(archivedCount) }}</span>
    </button>
  </div>
  <LoadState v-if="!page" :error="query.error.value" @retry="query.restart" />
  <div v-else-if="page.nodes.length > 0" class="overflow-y-auto p-3 lg:p-5">
    <ul class="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-3">
      <li v-for="project in page.nodes" :key="project.id"><ProjectCard :project="project" /></li>
    </ul>
    <button
      v-if="page.pageInfo.hasNextPage"
      type="button"
      class="button button-outline mx-auto mt-4 flex"
      @click="loadMore"
    >
      {{ $t('common.showMore') }}
    </button>
  </div>
  <EmptyState v-else-if="search" :icon="SearchX" :title="$t('projects.noMatches')" />
  <EmptyState v-else-if="showsArchived" :icon="Archive" :title="$t('projects.archive.none')" />
  <EmptyState
    v-else
    :icon="FolderPlus"
    :title="$t(archivedCount > 0 ? 'projects.archive.all' : 'projects.empty')"
    :hint="$t('projects.emptyHint')"
  >
    <button type="button" class="button button-outline" @click="isCreating = true">
      {{ $t('projects.create') }}
    </button>
    <ExtensionPoint name="projects.action" prominent />
  </EmptyState>
  <NewProjectDialog v-if="isCreating" @close="isCreating = false" />
</template>
