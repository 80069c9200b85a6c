import type { FieldFunctionOptions, FieldPolicy, Reference } from '@apollo/client/core';
import { cache } from '@/shared/api/apollo.ts';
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
import { comesBefore, matches, type Rank, rankOf } from './matching.ts';

interface StoredList extends StoredPages {
  filter: TaskFilter;
  orderBy: TaskOrder;
  /** Where the loaded part ends, while there is more. A task beyond it arrives with a later page. */
  boundary: Rank | null;
}

type ReadField = FieldFunctionOptions['readField'];

const readerOf = (readField: ReadField, node: Reference): ReadTask =>
  ((name) => readField(name, node)) as ReadTask;

/** Stores each list with its filter and order, for `placeTask`. */
export const taskListField: FieldPolicy<StoredList, StoredPages> = {
  keyArgs: ['filter', 'orderBy'],
  merge(existing, incoming, { args, readField }) {
    const { filter, orderBy, after } = args as StoredList & { after?: string };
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

export function showTask(task: TaskSummaryFragment): void {
  cache.writeFragment({ ...SUMMARY, id: cacheIdOf(task.id), data: task });
  placeTask(task.id);
}

/** For an optimistic edit. */
export function patchTask(
  id: string,
  fields: (task: TaskSummaryFragment) => Partial<TaskSummaryFragment>,
): void {
  const task = readTask(id);
  if (task) showTask({ ...task, ...fields(task) });
}

/** Takes in a task that the server sent by itself, unless a newer version has come another way. */
export function receiveTask(task: TaskStateFragment): void {
  if ((readTask(task.id)?.version ?? 0) > task.version) return;
  cache.writeFragment({
    fragment: TaskStateFragmentDoc,
    fragmentName: 'TaskState',
    id: cacheIdOf(task.id),
    data: task,
  });
  placeTask(task.id);
}

/** Puts a cached task where it belongs in every cached list, and takes it out of the others. */
export function placeTask(id: string): void {
  const task = readTask(id);
  if (!task) return;
  const self = { __ref: cacheIdOf(id) };
  editLists((nodes, { filter, orderBy, boundary }, readField) => {
    const others = nodes.filter((node) => node.__ref !== self.__ref);
    const rank = rankOf((name) => task[name], orderBy);
    const belongs = matches(task, filter) && (!filter.search || others.length < nodes.length);
    if (!belongs || (boundary && comesBefore(boundary, rank, orderBy))) return others;
    const next = others.findIndex((node) =>
      comesBefore(rank, rankOf(readerOf(readField, node), orderBy), orderBy),
    );
    return others.toSpliced(next === -1 ? others.length : next, 0, self);
  });
}

function editLists(edit: (nodes: Reference[], list: StoredList, readField: ReadField) => Reference[]): void {
  cache.modify({
    fields: {
      tasks(stored, { readField }) {
        const list = stored as StoredList;
        return list.nodes ? { ...list, nodes: edit(list.nodes, list, readField) } : list;
      },
    },
  });
}
