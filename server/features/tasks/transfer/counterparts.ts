// What a task's column, labels, assignee and parent become in another project. The preview and the move both go by this.
import { uniq } from 'es-toolkit';
import { usualColumn } from '#common/columns';
import { foldCase } from '#common/text';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { type Column, loadColumn, loadColumns } from '#features/projects/columns';
import { type Label, loadLabels, loadLabelsById } from '#features/projects/labels';
import { loadCollaborators } from '#features/projects/projects';
import type { Traveller } from './transfer.queries.ts';

const nameOf = ({ name }: { name: string }): string => foldCase(name);

/** The column of the same name, or else one of the same status. Work that was given up stays so where it can. */
export function columnLike(column: Column, columns: Column[]): Column {
  const namesakes = columns.filter((each) => nameOf(each) === nameOf(column));
  const isAlike = ({ status, cancelled }: Column): boolean =>
    status === column.status && cancelled === column.cancelled;
  return found(
    namesakes.find(isAlike) ??
      namesakes.find(({ status }) => status === column.status) ??
      namesakes[0] ??
      columns.find(isAlike) ??
      usualColumn(columns, column.status),
  );
}

export const isSameColumn = (a: Column, b: Column): boolean =>
  nameOf(a) === nameOf(b) && a.status === b.status && a.cancelled === b.cancelled;

/** For each of the labels that is not deleted, the project's label of the same name, if it has one. */
export async function labelsLike(
  ctx: Context,
  ids: string[],
  projectId: string,
): Promise<Map<string, Label | undefined>> {
  const [labels, own] = await Promise.all([loadLabelsById(ctx, ids), loadLabels(ctx, projectId)]);
  const byName = new Map(own.map((label) => [nameOf(label), label]));
  return new Map(labels.map((label) => [label.id, byName.get(nameOf(label))]));
}

/** The ids of those who can be given a task in the project without gaining anything by it. */
export async function loadInsiders(ctx: Context, projectId: string): Promise<Set<string>> {
  const people = await loadCollaborators(ctx, projectId, '');
  return new Set(people.filter(({ deactivatedAt }) => !deactivatedAt).map(({ id }) => id));
}

export interface Counterparts {
  /** All of the target's columns. */
  columns: Column[];
  /** By the id of a column that a task leaves. */
  columnsById: Map<string, { from: Column; to: Column }>;
  labelsById: Map<string, Label | undefined>;
  insiders: Set<string>;
  /** The ids of the tasks that go. A parent that is not among them stays behind. */
  taskIds: Set<string>;
}

export async function loadCounterparts(
  ctx: Context,
  tasks: Traveller[],
  targetId: string,
): Promise<Counterparts> {
  const [columns, sources, labelsById, insiders] = await Promise.all([
    loadColumns(ctx, targetId),
    Promise.all(uniq(tasks.map(({ columnId }) => columnId)).map((id) => loadColumn(ctx, id))),
    labelsLike(ctx, uniq(tasks.flatMap(({ labelIds }) => labelIds)), targetId),
    loadInsiders(ctx, targetId),
  ]);
  return {
    columns,
    columnsById: new Map(
      sources.map(found).map((from) => [from.id, { from, to: columnLike(from, columns) }]),
    ),
    labelsById,
    insiders,
    taskIds: new Set(tasks.map(({ id }) => id)),
  };
}

/** What a task is to have in the target. Without a number or a position, it gets a new one. */
export type Arrival = Pick<Traveller, 'labelIds' | 'assigneeId' | 'parentId' | 'madeElsewhere'> &
  Partial<Pick<Traveller, 'number' | 'position' | 'completedAt'>> & { column: Column };

/** It lets nobody in: not its assignee, and not its creator. */
export function arrivalOf(task: Traveller, counterparts: Counterparts): Arrival {
  const { columnsById, labelsById, insiders, taskIds } = counterparts;
  const { assigneeId, parentId } = task;
  return {
    column: found(columnsById.get(task.columnId)).to,
    labelIds: uniq(task.labelIds.flatMap((id) => labelsById.get(id)?.id ?? [])),
    assigneeId: assigneeId && insiders.has(assigneeId) ? assigneeId : null,
    parentId: parentId && taskIds.has(parentId) ? parentId : null,
    madeElsewhere: true,
  };
}
