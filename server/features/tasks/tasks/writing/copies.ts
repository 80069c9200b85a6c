// Copies of tasks: beside their originals with an event each, or all of a project's in one statement.
import { pick } from 'es-toolkit';
import type { Context } from '#platform/context';
import { type CopyId, copyRows } from '#platform/database/copy-rows';
import { type Sql, sql } from '#platform/database/sql';
import { found } from '#platform/errors';
import { searchTextOf } from '#platform/text/search';
import type { ProjectChange } from '#features/projects/projects';
import { COPIED_FIELDS, type TranslatedField } from '../fields/parts.ts';
import { Task } from '../task.entity.ts';
import { ifAssignable } from './assignee.ts';
import { columnFor, readPlaces, reclaimPosition } from './placement.ts';
import { addTask } from './task.changes.ts';

/** Which tasks are being copied, for those who copy what belongs to them. */
export interface TaskCopies {
  /** Selects their ids. */
  originals: Sql;
  /** The id of a task's copy, or null if it gets none. */
  copyOf: (taskId: Sql) => Sql;
  /** For any other row. */
  copyId: CopyId;
}

/** Puts each copy straight after its original. A parent that is among `copyIds` must have been copied before. */
export async function addCopies(
  change: ProjectChange,
  originals: Task[],
  copyIds: ReadonlyMap<string, string>,
): Promise<void> {
  const [assigneeIds] = await Promise.all([
    Promise.all(originals.map(({ assigneeId }) => ifAssignable(change, assigneeId))),
    readPlaces(
      change,
      originals.map((original) => pick(original, ['columnId', 'position'])),
    ),
  ]);
  for (const [index, original] of originals.entries()) {
    const id = found(copyIds.get(original.id));
    const fields = {
      ...pick(original, COPIED_FIELDS),
      assigneeId: assigneeIds[index] ?? null,
      parentId: copyIds.get(original.parentId ?? '') ?? original.parentId,
    };
    const column = await columnFor(change, original);
    const position = await reclaimPosition(change, { id }, column, original.position);
    const copy = addTask(change, { ...fields, id, originalId: original.id }, column, position);
    // A new task takes only the fields that a person can give it.
    Object.assign(copy, fields);
  }
}

/** A statement that copies the tasks to a new project, where they keep their numbers, places and dates. */
export function copyTasksTo(
  { actor }: Context,
  projectId: string,
  { originals, copyOf, copyId }: TaskCopies,
  peopleIds: string[],
): Sql {
  // Having or having made a task gives access, so only `peopleIds` stay on theirs.
  const ifKept = (person: Sql): Sql => sql`case when ${person} = any(${peopleIds}) then ${person} end`;
  const translated: Record<TranslatedField, Sql> = {
    id: copyId(sql`t.id`),
    projectId: sql`${projectId}::uuid`,
    columnId: copyId(sql`t.column_id`),
    labelIds: sql`array(select ${copyId(sql`l.id`)} from labels l where l.id = any(t.label_ids) and l.trashed_at is null)`,
    parentId: copyOf(sql`t.parent_id`),
    nextTaskId: copyOf(sql`t.next_task_id`),
    assigneeId: ifKept(sql`t.assignee_id`),
    creatorId: sql`coalesce(${ifKept(sql`t.creator_id`)}, ${actor.id})`,
    version: sql`1`,
    trashedAt: sql`null`,
    number: sql`t.number`,
    position: sql`t.position`,
    archived: sql`t.archived`,
    createdAt: sql`t.created_at`,
    updatedAt: sql`t.updated_at`,
    completedAt: sql`t.completed_at`,
    madeElsewhere: sql`t.made_elsewhere`,
    searchText: sql`t.search_text`,
  };
  return copyRows(Task, ['tasks', 't'], sql`t.id in (${originals})`, translated);
}

/** For copies that nobody has seen yet: it leaves no event. */
export async function rewriteCopies(
  { db }: Context,
  copies: Pick<Task, 'id' | 'title' | 'description'>[],
): Promise<void> {
  const rows = copies.map(({ id, title, description }) => ({
    id,
    description,
    search: searchTextOf(title, description),
  }));
  await db.rows(sql`
    update tasks t set description = given.description, search_text = given.search
    from jsonb_to_recordset(${JSON.stringify(rows)}) as given (id uuid, description text, search text)
    where t.id = given.id`);
}
