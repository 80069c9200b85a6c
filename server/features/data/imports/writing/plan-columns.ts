import { v7 as newId } from 'uuid';
import { usualColumn } from '#common/columns';
import { foldCase } from '#common/text';
import { positionAmong } from '#platform/edits/position';
import { found } from '#platform/errors';
import { type Column, MAX_COLUMNS, STATUSES } from '#features/projects/columns';
import { USUAL_NAMES } from '../reading/finish/columns.ts';
import type { ImportedColumn } from '../reading/shape.ts';
import type { Target } from './target.ts';

export interface ColumnPlan {
  added: Column[];
  /** By what a task calls its column. One that could not be added is absent. */
  byKey: Map<string, Column>;
  leftOut: string[];
}

/** Finds or adds a column of the target for each of the file's. */
export function planColumns(target: Target, inFile: ImportedColumn[]): ColumnPlan {
  const plan: ColumnPlan = { added: [], byKey: new Map(), leftOut: [] };
  const wanted = target.isNew ? withEveryStatus(inFile) : inFile;
  const existing = [...target.columns];
  // In a new project, each status's first column has its place whatever comes before it.
  const essential = target.isNew ? STATUSES.map((status) => usualColumn(wanted, status)) : [];
  let room = target.mayArrange ? MAX_COLUMNS - existing.length - essential.length : 0;

  for (const each of wanted) {
    let column = namesake(existing, each);
    if (!column && (essential.includes(each) || room-- > 0))
      plan.added.push((column = addColumn(target, each)));
    if (!column) plan.leftOut.push(each.name);
    // Work that was given up stays so, where the project has a column for it.
    if (each.cancelled) column ??= existing.find(({ cancelled }) => cancelled);
    if (column && inFile.includes(each)) plan.byKey.set(each.key ?? each.name, column);
  }
  return plan;
}

function withEveryStatus(inFile: ImportedColumn[]): ImportedColumn[] {
  const columns = [...inFile];
  for (const [rank, status] of STATUSES.entries()) {
    if (usualColumn(columns, status)) continue;
    const after = columns.findLastIndex((column) => STATUSES.indexOf(column.status) < rank);
    columns.splice(after + 1, 0, { name: USUAL_NAMES[status], status });
  }
  return columns;
}

/** A file's statuses are often guesses, so the project's own holds. But finished work is never opened again. */
function namesake(existing: Column[], { name, status }: ImportedColumn): Column | undefined {
  const named = existing.filter((column) => foldCase(column.name) === foldCase(name));
  return named.find((column) => column.status === status) ?? (status === 'done' ? undefined : named[0]);
}

/** At the end of a new project's board, or else after the last column of its status. */
function addColumn(
  { id: projectId, isNew, columns }: Target,
  { name, status, cancelled = false, wipLimit }: ImportedColumn,
): Column {
  const id = newId();
  const after = columns.findLastIndex((column) => isNew || column.status === status);
  const position = found(positionAmong(columns, { id }, columns[after]?.id));
  const column = {
    id,
    projectId,
    name,
    status,
    cancelled,
    position,
    wipLimit: wipLimit ?? null,
    trashedAt: null,
  };
  columns.splice(after + 1, 0, column);
  return column;
}
