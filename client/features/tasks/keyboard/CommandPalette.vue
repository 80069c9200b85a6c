<script setup lang="ts">
import { Search } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, h, nextTick, ref } from 'vue';
import { type RouteLocationRaw, useRoute, useRouter } from 'vue-router';
import { ProjectMark, projectPath, useProjectList } from '@/features/projects/projects/index.ts';
import { useTaskSearch } from '@/features/tasks/search/index.ts';
import { StatusIcon } from '@/features/tasks/tasks/index.ts';
import type { Command } from '@/shared/commands.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { isolate } from '@/shared/text.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import type { Option } from '@/shared/ui/option.ts';
import OptionList from '@/shared/ui/OptionList.vue';

const MAX_TASKS = 8;

type Entry = Option & { run: () => unknown };

const { commands } = defineProps<{ commands: Command[] }>();
const emit = defineEmits<{ close: [] }>();
const [route, router] = [useRoute(), useRouter()];

const typed = ref('');
const settled = refDebounced(typed, 100);
const projects = useProjectList(() => settled.value);
const { found } = useTaskSearch(() => settled.value);

const goTo = (to: RouteLocationRaw) => (): unknown => router.push(to);

function entryOf(task: TaskSummaryFragment): Entry {
  const isHere = route.params.projectId === task.projectId;
  return {
    value: task.id,
    label: task.title,
    hint: `${task.identifier} · ${isolate(task.project.name)}`,
    icon: () => h(StatusIcon, { status: task.status }),
    // Results for an earlier text show only while they fit this one.
    isMatch: typed.value === settled.value || undefined,
    run: goTo(isHere ? { query: { ...route.query, task: task.id } } : projectPath(task.projectId, task.id)),
  };
}

const entries = computed((): Entry[] => [
  ...commands.map(({ label, icon, keys, run }) => ({ value: label, label, icon, keys: keys?.[0], run })),
  ...(projects.page.value?.nodes ?? []).map(({ id, name }) => ({
    value: id,
    label: name,
    hint: t('keyboard.project'),
    icon: () => h(ProjectMark, { name }),
    run: goTo(projectPath(id)),
  })),
  ...(found.value ?? []).slice(0, MAX_TASKS).map(entryOf),
  {
    value: 'all results',
    label: t('keyboard.allResults', { text: typed.value }),
    icon: Search,
    isMatch: typed.value.trim() !== '',
    run: goTo({ name: 'search', query: { q: typed.value } }),
  },
]);

async function pick(value: string): Promise<void> {
  const entry = entries.value.find((each) => each.value === value);
  emit('close');
  // By then the focus is back on the task that a command is meant for.
  await nextTick();
  entry?.run();
}
</script>

<template>
  <AppDialog kind="bare" :title="$t('keyboard.palette')" @close="$emit('close')">
    <OptionList
      v-model:search="typed"
      searchable
      wide
      :label="$t('keyboard.palette')"
      :placeholder="$t('keyboard.placeholder')"
      :options="entries"
      @pick="pick"
    />
  </AppDialog>
</template>
