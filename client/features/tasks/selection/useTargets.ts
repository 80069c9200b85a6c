import { useUrlParam } from '@/shared/useUrlParam.ts';
import { focusedTaskId } from './focus.ts';
import { useSelection } from './useSelection.ts';

/** What a command acts on: the selection, or else the task with the focus, or else the one that is open. */
export function useTargets(): () => string[] {
  const [selection, openTask] = [useSelection(), useUrlParam('task')];
  return () =>
    selection.ids.length > 0 ? selection.ids : [focusedTaskId() ?? openTask.value].filter(Boolean);
}
