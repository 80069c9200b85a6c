<script setup lang="ts">
import { type Command, useCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { afterFirstView } from '@/shared/loading.ts';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import { readTask } from '../cache/lists.ts';
import { FieldDialog } from '../dialogs.ts';
import { focusNeighbour } from './focus.ts';
import { useSelection } from './useSelection.ts';
import { useTargets } from './useTargets.ts';
import { useTaskActions } from './useTaskActions.ts';

const BulkBar = afterFirstView(() => import('./BulkBar.vue'));
const ContextMenu = afterFirstView(() => import('./ContextMenu.vue'));

const [selection, targets, actions] = [useSelection(), useTargets(), useTaskActions()];
const openTask = useUrlParam('task');
const pointedId = (): string => targets.link?.dataset.task ?? '';

function subject(): string | undefined {
  const [task, other] = targets.tasks;
  if (other) return t('tasks.count', targets.tasks.length);
  return task?.id === openTask.value ? undefined : task?.identifier;
}

useCommands((): Command[] => [
  ...actions.of(targets.tasks, targets.link).map((action): Command => ({
    ...action,
    group: 'task',
    subject: subject(),
    enabled: () => action.suits,
  })),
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
    enabled: () => readTask(pointedId(), true)?.permissions.update === true,
    run: () => selection.toggle(pointedId()),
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
  <BulkBar />
  <ContextMenu />
  <FieldDialog v-if="actions.asking" v-bind="actions.asking" @close="actions.asking = undefined" />
</template>
