<script setup lang="ts">
import { Tag } from '@lucide/vue';
import { shallowRef } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import type { TaskLabelFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import { readTask } from '../cache/lists.ts';
import { type TaskEdit, updateTasks } from '../changes.ts';
import { LabelList } from '../dialogs.ts';
import { useTargets } from '../selection/useTargets.ts';

defineProps<{ project: { id: string } }>();
const targets = useTargets();
const asking = shallowRef<{ ids: string[]; common: TaskLabelFragment[] }>();

function ask(): void {
  const ids = targets();
  const [first = [], ...others] = ids.map((id) => readTask(id, true)?.labels ?? []);
  asking.value = {
    ids,
    common: first.filter(({ id }) => others.every((labels) => labels.some((label) => label.id === id))),
  };
}

function answer(edit: TaskEdit): void {
  if (asking.value) void updateTasks(asking.value.ids, edit);
  asking.value = undefined;
}

useCommands(() => [
  { label: t('labels.change'), icon: Tag, keys: ['l'], enabled: () => targets().length > 0, run: ask },
]);
</script>

<template>
  <AppDialog v-if="asking" kind="bare" class="w-fit!" :title="$t('labels.title')" @close="asking = undefined">
    <LabelList :project-id="project.id" :chosen="asking.common" @toggle="answer" />
  </AppDialog>
</template>
