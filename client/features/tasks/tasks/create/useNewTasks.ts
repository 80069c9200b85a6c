import { delay, unionBy } from 'es-toolkit';
import { computed, type ComputedRef, shallowRef, watch } from 'vue';
import { titlesIn } from '#common/titles';
import { apollo, type Delivery } from '@/shared/api/apollo.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { ApiError, explain } from '@/shared/api/failure.ts';
import { post } from '@/shared/api/transport.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  QuickAddDocument,
  type QuickAddQueryVariables,
  type TaskLabelFragment,
} from '@/shared/generated/graphql.ts';
import { until } from '@/shared/until.ts';
import { createTasks, type TaskFields } from '../changes.ts';
import { taskWritten } from './events.ts';
import { type Line, plainLine, withNewLabels, withoutPhrase } from './lines.ts';
import type { Destination } from './useDestination.ts';
import type { TaskDraft } from './useTaskDraft.ts';

/** After this long, the dialog goes on as if there were no connection. */
const PATIENCE_MS = 2500;

/** A preview stores nothing, so it need not wait for the changes that are on their way. */
const PREVIEW = { fetchPolicy: 'no-cache', context: { deliver: post } satisfies Delivery } as const;

interface NewTasks {
  /** What the server understood, a moment behind the typing. */
  lines: ComputedRef<Line[]>;
  /** Sets a field by hand, in place of any words that set it. */
  choose: (fields: Partial<TaskFields>) => void;
  /** Lets the words of the title set a label that has only just been made. */
  adopt: (label: TaskLabelFragment) => void;
  create: () => Promise<void>;
}

export function useNewTasks({ draft, submit, hereId }: TaskDraft, destination: Destination): NewTasks {
  const projectId = computed(() => destination.project?.id ?? '');
  const newLabels = shallowRef<TaskLabelFragment[]>([]);
  watch(projectId, () => (newLabels.value = []));
  const completed = (read: Line[]): Line[] => read.map((line) => withNewLabels(line, newLabels.value));

  const variables = (): QuickAddQueryVariables => ({
    projectId: projectId.value,
    text: draft.title,
    literal: [...draft.literal],
  });
  const { result } = useQuery(QuickAddDocument, variables, () => ({
    ...PREVIEW,
    enabled: projectId.value !== '',
    nextFetchPolicy: 'no-cache',
    debounce: 120,
    keepPreviousResult: true,
  }));
  const lines = computed(() =>
    draft.title.trim() && !isOffline.value ? completed(result.value?.quickAddPreview ?? []) : [],
  );

  function choose(fields: Partial<TaskFields>): void {
    const phrases = lines.value.length === 1 ? (lines.value[0]?.phrases ?? []) : [];
    for (const { field, text } of phrases)
      if (field in fields) draft.title = withoutPhrase(draft.title, text);
    Object.assign(draft, fields.status && fields.status !== draft.status && { columnId: undefined }, fields);
  }

  async function askServer(): Promise<Line[] | undefined> {
    try {
      const { data } = await apollo.query({ query: QuickAddDocument, variables: variables(), ...PREVIEW });
      return completed(data.quickAddPreview);
    } catch (error) {
      if (['VALIDATION_FAILED', 'UNAUTHENTICATED'].includes(explain(error).code)) throw error;
      return undefined;
    }
  }

  /** Only the server understands the words that set fields. Without it, each line is just a title. */
  async function readLines(): Promise<Line[]> {
    const read = !isOffline.value && (await Promise.race([askServer(), delay(PATIENCE_MS)]));
    return read || titlesIn(draft.title).map(plainLine);
  }

  async function send(idOf: (index: number) => string): Promise<void> {
    const { project } = destination;
    if (!project) throw new ApiError('VALIDATION_FAILED', { projectId: 'is required' });
    const read = await readLines();
    const { description, status, columnId } = draft;
    const tasks = (read.length > 0 ? read : [plainLine('')]).map((line, index) => ({
      id: idOf(index),
      title: line.title,
      description: description || null,
      status,
      columnId,
      priority: line.priority ?? draft.priority,
      assignee: line.assignee ?? draft.assignee,
      dueDate: line.dueDate ?? draft.dueDate,
      recurrence: line.recurrence,
      labels: unionBy(line.labels, draft.labels ?? [], ({ id }) => id),
    }));
    await createTasks(project.id, tasks, project.id === hereId ? undefined : project.name);
    void taskWritten.trigger({ id: idOf(0), description });
    destination.remember();
  }

  async function create(): Promise<void> {
    await Promise.race([until(() => !destination.isLoading), delay(PATIENCE_MS)]);
    await submit(send);
  }

  return { lines, choose, adopt: (label) => (newLabels.value = [...newLabels.value, label]), create };
}
