import { delay, escapeRegExp, unionBy } from 'es-toolkit';
import { computed, type ComputedRef } from 'vue';
import { titlesIn } from '#common/titles';
import { apollo, type Delivery } from '@/shared/api/apollo.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { explain } from '@/shared/api/failure.ts';
import { post } from '@/shared/api/transport.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  QuickAddDocument,
  type QuickAddQuery,
  type QuickAddQueryVariables,
} from '@/shared/generated/graphql.ts';
import { useFormDraft } from '@/shared/useFormDraft.ts';
import { createTasks, type TaskFields } from '../changes.ts';

export type Line = Omit<QuickAddQuery['quickAddPreview'][number], '__typename'>;

/** `title` is the text as typed, with a task on each line. The other fields hold where a line does not say otherwise. */
type Draft = TaskFields & { description: string; literal: string[] };

/** After this long, the dialog goes on as if there were no connection. */
const PATIENCE_MS = 2500;

/** A preview stores nothing, so it need not wait for the changes that are on their way. */
const PREVIEW = { fetchPolicy: 'no-cache', context: { deliver: post } satisfies Delivery } as const;

interface NewTasks {
  draft: Draft;
  /** What the server understood, a moment behind the typing. */
  lines: ComputedRef<Line[]>;
  /** Sets a field by hand, in place of any words that set it. */
  choose: (fields: Partial<TaskFields>) => void;
  create: () => Promise<void>;
  forget: () => void;
}

export function useNewTasks(projectId: string, preset: Partial<TaskFields>): NewTasks {
  const blank: Draft = {
    title: '',
    description: '',
    status: 'TODO',
    priority: 'MEDIUM',
    assignee: null,
    dueDate: null,
    labels: [],
    literal: [],
  };
  // The column of an earlier draft may be gone.
  const start = { columnId: undefined, ...preset } as Partial<Draft>;
  const { draft, submit, forget } = useFormDraft(`${projectId}.new-tasks`, blank, start);

  const variables = (): QuickAddQueryVariables => ({
    projectId,
    text: draft.title,
    literal: [...draft.literal],
  });
  const { result } = useQuery(QuickAddDocument, variables, {
    ...PREVIEW,
    nextFetchPolicy: 'no-cache',
    debounce: 120,
    keepPreviousResult: true,
  });
  const lines = computed(() =>
    draft.title.trim() && !isOffline.value ? (result.value?.quickAddPreview ?? []) : [],
  );

  function choose(fields: Partial<TaskFields>): void {
    const phrases = lines.value.length === 1 ? (lines.value[0]?.phrases ?? []) : [];
    for (const { field, text } of phrases)
      if (field in fields)
        draft.title = draft.title.replace(new RegExp(`\\s*${escapeRegExp(text)}(?!\\S)`), '');
    Object.assign(draft, fields, fields.status && fields.status !== draft.status && { columnId: undefined });
  }

  async function askServer(): Promise<Line[] | undefined> {
    try {
      return (await apollo.query({ query: QuickAddDocument, variables: variables(), ...PREVIEW })).data
        .quickAddPreview;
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
    await createTasks(projectId, tasks);
  }

  return { draft, lines, choose, create: () => submit(send), forget };
}

const plainLine = (title: string): Line => ({
  title,
  priority: null,
  assignee: null,
  dueDate: null,
  recurrence: null,
  labels: [],
  phrases: [],
});
