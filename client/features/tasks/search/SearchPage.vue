<script setup lang="ts">
import { Search, SearchX } from '@lucide/vue';
import { onMounted, useTemplateRef } from 'vue';
import { offerForSelection, TaskRow } from '@/features/tasks/tasks/index.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import SearchField from '@/shared/ui/SearchField.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { useTaskSearch } from './useTaskSearch.ts';

const text = useUrlParam('q');
const { list, found } = useTaskSearch(() => text.value);
offerForSelection(() => found.value);

const bar = useTemplateRef('bar');
onMounted(() => bar.value?.querySelector('input')?.focus());
</script>

<template>
  <PageHeader :title="$t('common.search')" />
  <div ref="bar" class="border-b px-3 py-2 lg:px-5">
    <SearchField v-model="text" :label="$t('search.placeholder')" />
  </div>
  <EmptyState v-if="!text.trim()" :icon="Search" :title="$t('search.start')" :hint="$t('search.startHint')" />
  <LoadState v-else-if="!found" :error="list.error" @retry="list.retry" />
  <VirtualList
    v-else-if="found.length > 0"
    v-slot="{ item }"
    :items="found"
    :row-height="41"
    :label="$t('tasks.tasks')"
    @near-end="list.loadMore"
  >
    <TaskRow :task="item" :siblings="found" />
  </VirtualList>
  <EmptyState v-else :icon="SearchX" :title="$t('tasks.noMatches')" :hint="$t('search.noMatchesHint')" />
</template>
