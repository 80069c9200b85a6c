import { Archive, Pencil, Trash2 } from '@lucide/vue';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { TaskSummaryFragment as Task } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { deleteTasks, updateTasks } from '../changes.ts';
import { partsOf } from '../fields/parts.ts';
import type { FieldName } from '../fields/taskFields.ts';
import { offeredActions, type TaskAction } from './actions.ts';
import { focusedTaskId, focusNeighbour } from './focus.ts';
import { useSelection } from './useSelection.ts';

/** One that does not suit the tasks is still on the sheet of shortcuts. */
export type PossibleAction = TaskAction & { suits: boolean; field?: FieldName; isCommon?: boolean };

/** All that can be done to some tasks, for the shortcuts, the context menu and the bulk bar alike. */
export const useTaskActions = defineStore('taskActions', () => {
  const selection = useSelection();
  /** The field whose dialog is open. */
  const asking = shallowRef<{ field: FieldName; tasks: Task[] }>();

  /** For a change that takes its tasks out of the list. The focus moves on first, or it would go with them. */
  function dismiss(tasks: Task[], send: (ids: string[]) => Promise<unknown>): void {
    const ids = tasks.map(({ id }) => id);
    if (ids.includes(focusedTaskId() ?? '')) focusNeighbour(1);
    if (ids.includes(focusedTaskId() ?? '')) focusNeighbour(-1);
    void send(ids);
    selection.clear();
  }

  /** `link` is that of the row or card which is meant. */
  function of(tasks: Task[], link?: HTMLElement): PossibleAction[] {
    const mayUpdate = tasks.length > 0 && tasks.every(({ permissions }) => permissions.update);
    const isArchived = tasks.length > 0 && tasks.every(({ archived }) => archived);
    return [
      ...partsOf('command').map(([field, { label, icon, key, isCommon, appliesTo }]) => ({
        label: t(label),
        icon,
        keys: key ? [key] : undefined,
        field,
        isCommon,
        suits: mayUpdate && appliesTo?.(tasks) !== false,
        run: () => (asking.value = { field, tasks }),
      })),
      {
        label: t('tasks.rename'),
        icon: Pencil,
        keys: ['r', 'f2'],
        suits:
          mayUpdate &&
          tasks.length === 1 &&
          link?.dataset.task === tasks[0]?.id &&
          'renames' in (link?.dataset ?? {}),
        run: () => link?.dispatchEvent(new Event('rename')),
      },
      ...offeredActions(tasks).map((action) => ({ ...action, suits: true })),
      {
        label: t(isArchived ? 'tasks.unarchive' : 'tasks.archive'),
        icon: Archive,
        keys: ['e'],
        suits: mayUpdate,
        run: () => dismiss(tasks, (ids) => updateTasks(ids, { archived: !isArchived })),
      },
      {
        label: t('common.delete'),
        icon: Trash2,
        keys: ['delete', 'mod+backspace'],
        isCommon: true,
        suits: mayUpdate && tasks.every(({ permissions }) => permissions.delete),
        run: () => dismiss(tasks, deleteTasks),
      },
    ];
  }

  return { asking, of };
});
