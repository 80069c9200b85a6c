<script setup lang="ts">
import { Archive, Trash2, X } from '@lucide/vue';
import { uniq } from 'es-toolkit';
import { computed, shallowRef } from 'vue';
import { type Command, useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { formatNumber } from '@/shared/region.ts';
import IconButton from '@/shared/ui/IconButton.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { readTask } from '../cache/lists.ts';
import { deleteTasks, type TaskEdit, updateTasks } from '../changes.ts';
import { FieldDialog } from '../dialogs.ts';
import { partsOf } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';
import { useFieldsInUse } from '../fields/useFieldsInUse.ts';
import { focusedTaskId, focusNeighbour } from './focus.ts';
import { useSelection } from './useSelection.ts';
import { mayChange, useTargets } from './useTargets.ts';

const selection = useSelection();
const openTask = useUrlParam('task');
const asking = shallowRef<{ field: FieldName; ids: string[]; subject: string; projectIds: string[] }>();

const targets = useTargets();
const isInUse = useFieldsInUse();
const isArchived = (): boolean => targets().every((id) => readTask(id, true)?.archived);

function ask(field: FieldName): void {
  const ids = targets();
  const subject =
    ids.length > 1 ? t('tasks.count', ids.length) : (readTask(ids[0] ?? '', true)?.identifier ?? '');
  const projectIds = uniq(ids.flatMap((id) => readTask(id, true)?.projectId ?? []));
  asking.value = { field, ids, subject, projectIds };
}

function answer(edit: TaskEdit): void {
  if (asking.value) void updateTasks(asking.value.ids, edit);
  asking.value = undefined;
}

/** For a change that takes its tasks out of the list. The focus moves on first, or it would go with them. */
function dismiss(send: (ids: string[]) => Promise<unknown>): void {
  const ids = targets();
  if (ids.includes(focusedTaskId() ?? '')) focusNeighbour(1);
  if (ids.includes(focusedTaskId() ?? '')) focusNeighbour(-1);
  void send(ids);
  selection.clear();
}

function toggleArchived(): void {
  const archived = !isArchived();
  dismiss((ids) => updateTasks(ids, { archived }));
}

/** One that `isHidden` from the bar still has its key, and its line in the palette. */
const edits = computed(
  (): (Command & Required<Pick<Command, 'icon' | 'keys'>> & { isHidden?: boolean })[] => [
    ...partsOf('bulk').map(([field, { label, key, icon }]) => ({
      label: t(label),
      icon,
      keys: [key],
      run: () => ask(field),
      isHidden: !isInUse(field),
    })),
    {
      label: t(selection.ids.length > 0 && isArchived() ? 'tasks.unarchive' : 'tasks.archive'),
      icon: Archive,
      keys: ['e'],
      run: toggleArchived,
    },
    {
      label: t('common.delete'),
      icon: Trash2,
      keys: ['delete', 'mod+backspace'],
      run: () => dismiss(deleteTasks),
    },
  ],
);

useCommands((): Command[] => [
  ...edits.value.map((command) => ({ ...command, enabled: () => targets().length > 0 })),
  {
    label: t('selection.next'),
    keys: ['j', 'arrowdown'],
    repeats: true,
    keysOnly: true,
    enabled: () => selection.hasView,
    run: () => focusNeighbour(1),
  },
  {
    label: t('selection.previous'),
    keys: ['k', 'arrowup'],
    repeats: true,
    keysOnly: true,
    enabled: () => selection.hasView,
    run: () => focusNeighbour(-1),
  },
  {
    label: t('selection.toggle'),
    keys: ['x'],
    keysOnly: true,
    enabled: () => mayChange(focusedTaskId()),
    run: () => selection.toggle(focusedTaskId() ?? ''),
  },
  {
    label: t('selection.all'),
    keys: ['mod+a'],
    keysOnly: true,
    enabled: () => selection.canSelect && !openTask.value,
    run: selection.selectAll,
  },
  {
    label: t('selection.clear'),
    keys: ['escape'],
    keysOnly: true,
    enabled: () => selection.isActive,
    run: selection.clear,
  },
]);
</script>

<template>
  <div
    v-if="selection.ids.length > 0"
    role="toolbar"
    :aria-label="$t('selection.label')"
    class="fixed inset-x-0 bottom-4 z-30 mx-auto mb-(--status-bar) flex w-fit max-w-[calc(100%-1rem)] animate-enter items-center overflow-x-auto rounded-lg border bg-raised p-1 shadow-float [&>button]:min-w-7 [&>button]:shrink"
  >
    <p role="status" class="me-1 border-e px-2.5 font-medium whitespace-nowrap">
      {{ $t('selection.count', { count: formatNumber(selection.ids.length) }) }}
    </p>
    <IconButton
      v-for="edit in edits.filter(({ isHidden }) => !isHidden)"
      :key="edit.keys[0]"
      :icon="edit.icon"
      :label="edit.label"
      @click="edit.run"
    />
    <IconButton :icon="X" :label="$t('selection.clear')" @click="selection.clear" />
  </div>
  <FieldDialog
    v-if="asking"
    :field="asking.field"
    :subject="asking.subject"
    :project-ids="asking.projectIds"
    @pick="answer"
    @close="asking = undefined"
  />
</template>
