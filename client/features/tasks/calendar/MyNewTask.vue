<script setup lang="ts">
import { computed, ref } from 'vue';
import { NewTaskDialog } from '@/features/tasks/tasks/index.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { ProjectChoicesDocument } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import { OptionList } from '@/shared/ui/option.ts';

/** Asks for a project, and then for a task in it that is the person's own. */
defineProps<{ day: string }>();
defineEmits<{ close: [] }>();

const [search, projectId] = [ref(''), ref<string>()];
const { result, error, restart } = useQuery(ProjectChoicesDocument, () => ({ search: search.value }), {
  keepPreviousResult: true,
});
const options = computed(() =>
  (result.value?.projects.nodes ?? [])
    .filter(({ permissions }) => permissions.contribute)
    .map(({ id, name }) => ({ value: id, label: name })),
);
</script>

<template>
  <NewTaskDialog
    v-if="projectId && result"
    :project-id="projectId"
    :preset="{ dueDate: day, assignee: result.me }"
    @close="$emit('close')"
  />
  <AppDialog
    v-else-if="result || error"
    kind="bare"
    :title="$t('calendar.whichProject')"
    @close="projectId || $emit('close')"
  >
    <OptionList
      v-if="result"
      v-model:search="search"
      wide
      searchable
      :label="$t('calendar.whichProject')"
      :placeholder="$t('calendar.whichProject')"
      :options="options"
      @pick="projectId = $event"
    />
    <LoadState v-else :error="error" @retry="restart" />
  </AppDialog>
</template>
