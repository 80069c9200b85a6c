<script setup lang="ts">
import { ListTodo, SearchX } from '@lucide/vue';
import { computed } from 'vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import { useComposer } from '../create/useComposer.ts';
import GroupedTasks from '../groups/GroupedTasks.vue';
import DisplayMenu from './DisplayMenu.vue';
import FilterBar from './FilterBar.vue';
import TaskCount from './TaskCount.vue';
import { useDisplay } from './useDisplay.ts';
import { useTaskFilter } from './useTaskFilter.ts';

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const [composer, filters, display] = [useComposer(), useTaskFilter(), useDisplay('list')];
const filter = computed(() => ({ ...filters.filter, projectId: project.id }));
</script>

<template>
  <div class="flex min-h-0 flex-1 flex-col">
    <FilterBar :project-id="project.id">
      <TaskCount :filter="filter" />
      <template #tools><DisplayMenu layout="list" /></template>
    </FilterBar>
    <GroupedTasks
      :key="display.grouping?.name"
      :project="project"
      :grouping="display.grouping"
      :filter="filter"
      :order-by="display.sorting.order"
      :nests="display.nests"
    >
      <EmptyState
        v-if="filters.isActive"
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
    </GroupedTasks>
  </div>
</template>
