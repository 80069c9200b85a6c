import { useUrlParam } from '@/shared/useUrlParam.ts';
import { readTask } from '../cache/lists.ts';
import { focusedTaskId } from './focus.ts';
import { useSelection } from './useSelection.ts';

export const mayChange = (id = ''): boolean => id !== '' && readTask(id, true)?.permissions.update !== false;

/** What a command acts on: the selection, or else the task with the focus or the open one, if it may be changed. */
export function useTargets(): () => string[] {
  const [selection, openTask] = [useSelection(), useUrlParam('task')];
  return () =>
    selection.ids.length > 0 ? selection.ids : [focusedTaskId() ?? openTask.value].filter(mayChange);
}
