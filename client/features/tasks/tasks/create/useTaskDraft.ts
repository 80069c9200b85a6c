import { useRoute } from 'vue-router';
import { type FormDraft, useFormDraft } from '@/shared/useFormDraft.ts';
import type { TaskFields } from '../changes.ts';

/** `title` is the text as typed, with a task on each line. The other fields hold where a line does not say otherwise. */
type Draft = TaskFields & {
  description: string;
  literal: string[];
  /** Whose column and labels it has. */
  projectId: string | undefined;
};

export interface TaskDraft extends FormDraft<Draft> {
  /** The project on show. */
  hereId: string | undefined;
  preset: Partial<TaskFields>;
}

/** There is one draft for each project, and one for the pages outside them. */
export function useTaskDraft(preset: Partial<TaskFields>): TaskDraft {
  const hereId = useRoute().params.projectId as string | undefined;
  const blank: Draft = {
    title: '',
    description: '',
    status: 'TODO',
    priority: 'MEDIUM',
    assignee: null,
    dueDate: null,
    labels: [],
    literal: [],
    projectId: hereId,
  };
  // The column of an earlier draft may be gone.
  const start = { columnId: undefined, ...preset } as Partial<Draft>;
  return { ...useFormDraft(`${hereId ?? 'anywhere'}.new-tasks`, blank, start), hereId, preset };
}
