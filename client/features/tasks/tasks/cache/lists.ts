import type { FieldFunctionOptions, FieldPolicy, Reference } from '@apollo/client/core';
import { partition, uniq } from 'es-toolkit';
import { cache } from '@/shared/api/cache.ts';
import { joinPages, type StoredPages } from '@/shared/api/paging.ts';
import {
  type TaskFilter,
  type TaskOrder,
  type TaskStateFragment,
  TaskStateFragmentDoc,
  type TaskSummaryFragment,
  TaskSummaryFragmentDoc,
} from '@/shared/generated/graphql.ts';
import type { ReadTask } from '../fields/taskField.ts';
import { comesBefore, inOrder, matches, type Rank, rankOf } from './matching.ts';

interface StoredList extends StoredPages {
  filter: TaskFilter;
  orderBy: TaskOrder;
  /** Where the loaded part ends, while there is more. A task beyond it arrives with a later page. */
  boundary: Rank | null;
}

type ReadField = FieldFunctionOptions['readField'];

const readerOf = (readField: ReadField, node: Reference): ReadTask =>
  ((name) => readField(name, node)) as ReadTask;

/** The version of each task that the server no longer lists where the cache would. It does not count as held. */
export const outdated = new Map<string, number>();

/** Stores each list with its filter and order, for `placeTasks`. */
export const taskListField: FieldPolicy<StoredList, StoredPages> = {
  keyArgs: ['filter', 'orderBy'],
  merge(existing, incoming, { args, readField }) {
    const { filter, orderBy, after } = args as StoredList & { after?: string };
    for (const node of incoming.nodes ?? []) outdated.delete(readField('id', node) ?? '');
    const last = incoming.pageInfo?.hasNextPage ? incoming.nodes?.at(-1) : undefined;
    const boundary = last ? rankOf(readerOf(readField, last), orderBy) : null;
    return { ...joinPages(existing, incoming, after), filter, orderBy, boundary };
  },
};

const cacheIdOf = (id: string): string => `Task:${id}`;

const SUMMARY = { fragment: TaskSummaryFragmentDoc, fragmentName: 'TaskSummary' };

/** With `asShown`, edits that the server has yet to answer are included. */
export const readTask = (id: string, asShown = false): TaskSummaryFragment | null =>
  cache.readFragment({ ...SUMMARY, id: cacheIdOf(id) }, asShown);

export function writeTask(task: TaskSummaryFragment): void {
  cache.writeFragment({ ...SUMMARY, id: cacheIdOf(task.id), data: task });
}

/** Takes in tasks, but for those of which a newer version has come another way. */
export function receiveTasks(tasks: TaskStateFragment[]): void {
  cache.batch({
    update() {
      for (const data of tasks) {
        if ((readTask(data.id)?.version ?? 0) > data.version) continue;
        cache.writeFragment({
          fragment: TaskStateFragmentDoc,
          fragmentName: 'TaskState',
          id: cacheIdOf(data.id),
          data,
        });
      }
      placeTasks(tasks.map(({ id }) => id));
    },
  });
}

/** Puts cached tasks where they belong in every cached list, and takes them out of the others. */
export function placeTasks(ids: string[]): void {
  const tasks = uniq(ids).flatMap((id) => readTask(id) ?? []);
  const placed = new Set(tasks.map(({ id }) => cacheIdOf(id)));
  editLists((nodes, { filter, orderBy, boundary }, readField) => {
    const [own, others] = partition(nodes, (node) => placed.has(node.__ref));
    const isFound = ({ id }: TaskSummaryFragment): boolean =>
      own.some((node) => node.__ref === cacheIdOf(id));
    const ranks = tasks
      .filter((task) => matches(task, filter) && (!filter.search || isFound(task)))
      .map((task) => rankOf((name) => task[name], orderBy))
      .filter((rank) => !boundary || !comesBefore(boundary, rank, orderBy));
    if (ranks.length === 0) return others;
    return [...others.map((node) => rankOf(readerOf(readField, node), orderBy)), ...ranks]
      .sort(inOrder(orderBy))
      .map(([, id]) => ({ __ref: cacheIdOf(id) }));
  });
}

function editLists(edit: (nodes: Reference[], list: StoredList, readField: ReadField) => Reference[]): void {
  cache.modify({
    fields: {
      tasks(stored, { readField, canRead }) {
        const list = stored as StoredList;
        return list.nodes ? { ...list, nodes: edit(list.nodes.filter(canRead), list, readField) } : list;
      },
    },
  });
}
