// Fetches ahead what the views will need.
import type { OperationVariables, TypedDocumentNode } from '@apollo/client/core';
import { applyEvents, isSweeping, MAX_REPLAY } from '@/features/activity/live/index.ts';
import { type HeldTask, outdated, passing, receiveTasks, tasksIn } from '@/features/tasks/tasks/index.ts';
import { apollo } from '@/shared/api/apollo.ts';
import { cache } from '@/shared/api/cache.ts';
import { heldUpTo } from '@/shared/device/snapshot.ts';
import {
  HeldProjectDocument,
  HeldTasksDocument,
  type HeldTasksQuery,
  MissedEventsDocument,
  type TaskCountsFragment,
  type TaskFilter,
  type TaskOrder,
} from '@/shared/generated/graphql.ts';
import { idle } from '@/shared/idle.ts';
import { entries } from '@/shared/outbox/store.ts';
import { IDLE_WAIT_MS, MAX_CHARACTERS, MAX_DONE_TASKS, MAX_OPEN_TASKS, MAX_OWN_TASKS } from './bounds.ts';

const OPEN: TaskFilter['statuses'] = ['TODO', 'IN_PROGRESS'];
/** More events may come between asking how many were missed and reading them. */
const SPARE_EVENTS = 10;

/** One round of fetching. */
export interface Round {
  /** Aborts when the sign-in ends. */
  signal: AbortSignal;
  /** Of the tasks so far. Long descriptions end a round early. */
  characters: number;
}

export async function read<Data, Variables extends OperationVariables>(
  { signal }: Round,
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  fetchPolicy: 'no-cache' | 'network-only' = 'no-cache',
): Promise<Data> {
  await idle(IDLE_WAIT_MS);
  signal.throwIfAborted();
  const { data } = await apollo.query({ query, variables, fetchPolicy });
  signal.throwIfAborted();
  return data;
}

async function fetchTasks(
  round: Round,
  filter: TaskFilter,
  orderBy: TaskOrder,
  limit: number,
): Promise<string[]> {
  const ids: string[] = [];
  let after: string | null = null;
  do {
    const { tasks }: { tasks: HeldTasksQuery['tasks'] } = await read(round, HeldTasksDocument, {
      filter,
      orderBy,
      after,
    });
    for (const { id } of tasks.nodes) outdated.delete(id);
    receiveTasks(tasks.nodes);
    ids.push(...tasks.nodes.map(({ id }) => id));
    round.characters += JSON.stringify(tasks.nodes).length;
    after = tasks.pageInfo.hasNextPage ? tasks.pageInfo.endCursor : null;
  } while (after && ids.length < limit && round.characters < MAX_CHARACTERS);
  return ids;
}

/** Of the tasks that were held before `fetch`, nothing is known of those that it does not bring and no view shows. */
async function replacing(isOurs: (task: HeldTask) => boolean, fetch: () => Promise<string[]>): Promise<void> {
  const before = tasksIn(cache.extract()).filter(isOurs);
  const current = new Set([...(await fetch()), ...entries.value.flatMap(({ taskIds }) => taskIds)]);
  const onShow = JSON.stringify(
    Array.from(
      apollo.getObservableQueries().values(),
      (query) => query.getCurrentResult(false).data as unknown,
    ),
  );
  for (const { id, version } of before)
    if (!current.has(id) && !onShow.includes(id)) outdated.set(id, version);
}

export function fetchOwnTasks(round: Round, assigneeId: string): Promise<void> {
  const filter = { assigneeId, statuses: OPEN, archivedProjects: 'EXCLUDE' as const };
  // Events keep those of the held projects current.
  const isOurs = (task: HeldTask): boolean => passing(filter)(task) && !heldUpTo.has(task.projectId);
  return replacing(isOurs, () =>
    fetchTasks(round, filter, { field: 'DUE_DATE', direction: 'ASC' }, MAX_OWN_TASKS),
  );
}

export function countsOf({ stats: { total, byStatus } }: TaskCountsFragment): { open: number; done: number } {
  const done = byStatus.find(({ status }) => status === 'DONE')?.count ?? 0;
  return { open: total - done, done };
}

export async function fetchProject(round: Round, id: string): Promise<void> {
  // First, so that the tasks are at least as new as its event number.
  const { project } = await read(round, HeldProjectDocument, { id }, 'network-only');
  const { open, done } = countsOf(project);
  const newest = async (statuses: TaskFilter['statuses'], limit: number): Promise<string[]> =>
    limit > 0
      ? fetchTasks(round, { projectId: id, statuses }, { field: 'CREATED_AT', direction: 'DESC' }, limit)
      : [];
  await replacing(
    (task) => task.projectId === id,
    async () => [
      ...(await newest(OPEN, open && MAX_OPEN_TASKS)),
      ...(await newest(['DONE'], done && MAX_DONE_TASKS)),
    ],
  );
  heldUpTo.set(id, project.lastEventNumber);
}

/** Brings a held project up to date by its events. False if they cannot say what changed. */
export async function catchUp(round: Round, id: string, from: number, to: number): Promise<boolean> {
  if (to - from > MAX_REPLAY) return false;
  const { history } = (await read(round, MissedEventsDocument, { id, first: to - from + SPARE_EVENTS }))
    .project;
  const missed = history.nodes.filter(({ number }) => number > from).reverse();
  const hasAll = missed.length < history.nodes.length || !history.pageInfo.hasNextPage;
  if (!hasAll || missed.some(isSweeping)) return false;
  applyEvents(id, missed);
  if (missed.some(({ task }) => !task)) await read(round, HeldProjectDocument, { id }, 'network-only');
  heldUpTo.set(id, Math.max(to, missed.at(-1)?.number ?? to));
  return true;
}
