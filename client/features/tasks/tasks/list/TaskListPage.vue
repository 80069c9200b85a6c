<script setup lang="ts">
import { ArrowDownUp, ListTodo, SearchX } from '@lucide/vue';
import { computed } from 'vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppPicker from '@/shared/ui/AppPicker.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import VirtualList from '@/shared/ui/VirtualList.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { useComposer } from '../create/useComposer.ts';
import { SORTINGS } from '../fields/parts.ts';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { offerForSelection } from '../selection/useSelection.ts';
import FilterBar from './FilterBar.vue';
import TaskCount from './TaskCount.vue';
import TaskRow from './TaskRow.vue';
import { useTaskFilter } from './useTaskFilter.ts';
import { useTaskList } from './useTaskList.ts';

const NEWEST_FIRST = { name: 'newest', order: { field: 'CREATED_AT', direction: 'DESC' } } as const;

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const composer = useComposer();
const filters = useTaskFilter();
const sort = useUrlParam('sort');
const isInUse = useFieldsInUse();
const sorting = computed(() => SORTINGS.find(({ name }) => name === sort.value) ?? NEWEST_FIRST);

const filter = computed(() => ({ ...filters.filter, projectId: project.id }));
const list = useTaskList(() => ({ filter: filter.value, orderBy: sorting.value.order }));
offerForSelection(() => list.tasks);
const sortOptions = computed(() =>
  SORTINGS.filter((each) => each.name === sorting.value.name || isInUse(each.fieldName)).map(
    ({ name, label }) => ({ value: name, label: t(label) }),
  ),
);
</script>

<template>
  <div class="flex min-h-0 flex-1 flex-col">
    <FilterBar :project-id="project.id">
      <TaskCount class="@xl:@max-3xl:hidden" :filter="filter" />
      <AppPicker
        v-slot="{ summary }"
        class="text-muted"
        :label="$t('sorting.label')"
        :options="sortOptions"
        :selected="[sorting.name]"
        @pick="sort = $event"
      >
        <ArrowDownUp class="size-3.5" /><span class="hidden @3xl:inline">{{ summary }}</span>
      </AppPicker>
    </FilterBar>
    <LoadState v-if="!list.tasks" :error="list.error" @retry="list.retry" />
    <VirtualList
      v-else-if="list.tasks.length > 0 || list.hasMore"
      v-slot="{ item }"
      :items="list.tasks"
      :row-height="41"
      :label="$t('tasks.tasks')"
      @near-end="list.loadMore"
    >
      <TaskRow :task="item" :siblings="list.tasks" />
    </VirtualList>
    <EmptyState
      v-else-if="filters.isActive"
      :icon="SearchX"
      :title="$t('tasks.noMatches')"
      :hint="$t('tasks.noMatchesHint')"
    >
      <button type="button" class="button button-outline" @click="filters.clear">
        {{ $t('filters.clear') }}
      </button>
    </EmptyState>
    <EmptyState
      v-else
      :icon="ListTodo"
      :title="$t('tasks.empty')"
      :hint="project.permissions.contribute ? $t('tasks.emptyHint') : undefined"
    >
      <button
        v-if="project.permissions.contribute"
        type="button"
        class="button button-outline"
        @click="composer.open()"
      >
        {{ $t('tasks.create') }}
      </button>
    </EmptyState>
  </div>
</template>
