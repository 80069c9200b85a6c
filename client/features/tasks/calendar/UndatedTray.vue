<script setup lang="ts">
import { useTaskList } from '@/features/tasks/tasks/index.ts';
import type { TaskFilter } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import EntryList from './EntryList.vue';
import { undatedList } from './undated.ts';
import type { CalendarDrag } from './useCalendarDrag.ts';

const { filter } = defineProps<{ filter: TaskFilter; drag: CalendarDrag }>();
const list = useTaskList(() => undatedList(filter));
</script>

<template>
  <section
    class="flex shrink-0 flex-col gap-2 overflow-y-auto bg-canvas p-2 @max-2xl:h-36 @max-2xl:border-t @2xl:w-56 @2xl:border-s"
    :aria-label="$t('calendar.undated')"
  >
    <h3 class="section-title px-1">{{ $t('calendar.undated') }}</h3>
    <LoadState v-if="!list.tasks" :error="list.error" @retry="list.retry" />
    <EntryList v-else-if="list.tasks.length > 0" :tasks="list.tasks" :drag="drag" roomy />
    <p v-else class="px-1 text-muted">{{ $t('board.empty') }}</p>
    <button v-if="list.hasMore" type="button" class="button text-muted" @click="list.loadMore">
      {{ $t('common.showMore') }}
    </button>
  </section>
</template>
