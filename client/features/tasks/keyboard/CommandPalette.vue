<script setup lang="ts">
import { Search } from '@lucide/vue';
import { refDebounced } from '@vueuse/core';
import { computed, h, nextTick, ref } from 'vue';
import { type RouteLocationRaw, useRoute, useRouter } from 'vue-router';
import { ProjectMark, projectPath, useProjectList } from '@/features/projects/projects/index.ts';
import { useTaskSearch } from '@/features/tasks/search/index.ts';
import { TaskStatus } from '@/features/tasks/tasks/index.ts';
import type { Command } from '@/shared/commands.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { isolate } from '@/shared/text.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import { isShown } from '@/shared/ui/isShown.ts';
import type { Option } from '@/shared/ui/option.ts';
import OptionList from '@/shared/ui/OptionList.vue';
import { groupsOf } from './groups.ts';
import { useRecentTasks } from './recentTasks.ts';
import { useFeatureCommands } from './useFeatureCommands.ts';

const MAX_TASKS = 8;
const MAX_RECENT = 5;

type Entry = Option & { run: () => unknown };

const { commands } = defineProps<{ commands: Command[] }>();
const emit = defineEmits<{ close: [] }>();
const [route, router] = [useRoute(), useRouter()];

const typed = ref('');
const settled = refDebounced(typed, 100);
const projects = useProjectList(() => settled.value);
const { found } = useTaskSearch(() => ({ search: settled.value, archived: 'INCLUDE' }));
const [recentTasks, featureCommands] = [useRecentTasks(), useFeatureCommands()];

const goTo = (to: RouteLocationRaw) => (): unknown => router.push(to);

function entryOf(task: TaskSummaryFragment): Entry {
  const isHere = route.params.projectId === task.projectId;
  return {
    value: task.id,
    label: task.title,
    hint: `${task.identifier} · ${isolate(task.project.name)}`,
    icon: () => h(TaskStatus, { task, 'aria-hidden': true }),
    run: goTo(isHere ? { query: { ...route.query, task: task.id } } : projectPath(task.projectId, task.id)),
  };
}

const projectEntries = computed(() =>
  (projects.page.value?.nodes ?? []).map(({ id, name }): Entry => ({
    value: id,
    label: name,
    icon: () => h(ProjectMark, { name }),
    run: goTo(projectPath(id)),
  })),
);

const under = (heading: string, grouped: Entry[]): Entry[] => grouped.map((entry) => ({ ...entry, heading }));

/** Commands come first for what is typed. With nothing typed, only those on the task at hand come before the recent tasks. */
const entries = computed((): Entry[] => {
  const isTyping = typed.value.trim() !== '';
  const groups = groupsOf([...commands, ...featureCommands.value]);
  const sections = groups.map(({ name, heading, commands: grouped }) =>
    grouped.map(({ label, subject, icon, keys, run }, index): Entry => ({
      value: `${name} ${index}`,
      label,
      heading: subject ? t('common.labelled', { label: heading, value: subject }) : heading,
      icon,
      keys: keys?.[0],
      run,
    })),
  );
  const recent = recentTasks.value.filter(({ id }) => id !== route.query.task).slice(0, MAX_RECENT);
  const recentAt = isTyping ? sections.length : Number(groups[0]?.name === 'task');
  sections.splice(recentAt, 0, under(t('keyboard.recent'), recent.map(entryOf)));

  const shownIds = recent.filter((task) => isShown(entryOf(task), typed.value)).map(({ id }) => id);
  const others = (found.value ?? []).filter(({ id }) => !shownIds.includes(id)).slice(0, MAX_TASKS);
  // Results for an earlier text show only while they fit this one.
  const isMatch = typed.value === settled.value || undefined;
  return [
    ...sections.flat(),
    ...under(t('projects.title'), projectEntries.value),
    ...under(t('tasks.tasks'), [
      ...others.map((task) => ({ ...entryOf(task), value: `found ${task.id}`, isMatch })),
      {
        value: 'all results',
        label: t('keyboard.allResults', { text: typed.value }),
        icon: Search,
        isMatch: isTyping,
        run: goTo({ name: 'search', query: { q: typed.value } }),
      },
    ]),
  ];
});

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
