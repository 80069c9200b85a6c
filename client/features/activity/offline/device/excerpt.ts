// Chooses the part of the cache that the device keeps.
import { isReference, type NormalizedCacheObject, type StoreObject } from '@apollo/client/core';
import { pickBy } from 'es-toolkit';
import { type HeldTask, tasksIn } from '@/features/tasks/tasks/index.ts';
import { MAX_CHARACTERS, MAX_TASKS } from './bounds.ts';

/** Lists of tasks are made again from the tasks. Tokens, sign-ins and other people's accounts are never kept. */
const KEPT_QUERIES = /^(me$|demoAccount$|stars$|notifications:|projects:.*"search":"")/;

const isPaged = (value: unknown): boolean => Object.hasOwn(value ?? {}, 'nodes');

function keptOf(id: string, stored: StoreObject): object {
  if (id === 'ROOT_QUERY') return pickBy(stored, (_, field) => KEPT_QUERIES.test(field));
  // Its history, trash, webhooks and invitations.
  return stored.__typename === 'Project' ? pickBy(stored, (value) => !isPaged(value)) : stored;
}

/** The ids of the cached objects that a stored value points to. */
function referencesIn(value: unknown): string[] {
  if (isReference(value)) return [value.__ref];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(referencesIn) : [];
}

interface Part {
  json: string;
  references: string[];
}

/** The cache replaces an object when it changes it, so most of the work is done once. */
const parts = new WeakMap<StoreObject, Part>();

function partOf(id: string, stored: StoreObject): Part {
  let part = parts.get(stored);
  if (!part) {
    const kept = keptOf(id, stored);
    part = { json: `${JSON.stringify(id)}:${JSON.stringify(kept)}`, references: referencesIn(kept) };
    parts.set(stored, part);
  }
  return part;
}

interface Priorities {
  userId: string;
  projectIds: string[];
  /** Those with a change in the outbox. */
  taskIds: Set<string>;
}

/** As JSON: the account, the projects, then tasks from the most needed down, each with all that it points to. */
export function excerptOf(store: NormalizedCacheObject, { userId, projectIds, taskIds }: Priorities): string {
  const kept = new Map<string, string>();
  let [characters, taskCount] = [0, 0];

  function keep(root: string): void {
    const added = new Map<string, string>();
    const reached = new Set([root]);
    let size = 0;
    for (const id of reached) {
      const stored = store[id];
      if (!stored || kept.has(id)) continue;
      const { json, references } = partOf(id, stored);
      added.set(id, json);
      size += json.length + 1;
      for (const next of references) reached.add(next);
    }
    const tasks = [...added.keys()].filter((id) => id.startsWith('Task:')).length;
    if (characters + size > MAX_CHARACTERS || taskCount + tasks > MAX_TASKS) return;
    for (const [id, json] of added) kept.set(id, json);
    characters += size;
    taskCount += tasks;
  }

  /** Sorts as text, with the most needed last. */
  function needOf(task: HeldTask): string {
    const isOpen = task.status !== 'DONE';
    const wasOpened = 'comments' in task;
    const reasons = [
      taskIds.has(task.id),
      isOpen && task.assignee?.id === userId,
      wasOpened,
      projectIds.includes(task.projectId),
      isOpen,
    ];
    return `${reasons.map(Number).join('')} ${task.updatedAt} Task:${task.id}`;
  }

  for (const id of ['ROOT_QUERY', ...projectIds.map((id) => `Project:${id}`)]) keep(id);
  for (const need of tasksIn(store).map(needOf).sort().reverse()) keep(need.slice(need.indexOf('Task:')));
  return `{${[...kept.values()].join()}}`;
}
