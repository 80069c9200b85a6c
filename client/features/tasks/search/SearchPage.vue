<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed, onMounted, useTemplateRef } from 'vue';
import { FilterBar, offerForSelection, useTaskFilter } from '@/features/tasks/tasks/index.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';
import { searchFilters } from './filters.ts';
import NearMatches from './NearMatches.vue';
import SearchRow from './SearchRow.vue';
import { useExcerpts } from './useExcerpts.ts';
import { useTaskSearch } from './useTaskSearch.ts';

const filters = useTaskFilter(searchFilters);
const filter = computed((): TaskFilter => ({ archived: 'INCLUDE', ...filters.filter }));
const search = computed(() => filter.value.search ?? '');
const { list, found } = useTaskSearch(() => filter.value);
const excerptOf = useExcerpts(
  () => search.value,
  () => found.value,
);
offerForSelection(() => found.value);

const bar = useTemplateRef('bar');
onMounted(() => bar.value?.querySelector('input')?.focus());
</script>

<template>
  <PageHeader :title="$t('common.search')" />
  <div ref="bar">
    <FilterBar inline :pickers="searchFilters" :search-label="$t('search.placeholder')" />
  </div>
  <EmptyState v-if="!search" :icon="Search" :title="$t('search.start')" :hint="$t('search.startHint')" />
  <LoadState v-else-if="!found" :error="list.error" @retry="list.retry" />
  <VirtualList
    v-else-if="found.length > 0"
    v-slot="{ item }"
    :items="found"
    :row-height="41"
    :label="$t('tasks.tasks')"
    @near-end="list.loadMore"
  >
    <SearchRow :task="item" :siblings="found" :search="search" :excerpt="excerptOf(item)" />
  </VirtualList>
  <NearMatches v-else :filter="filter" />
</template>
