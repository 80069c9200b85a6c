import { sortBy } from 'es-toolkit';
import { foldCase, sortKeyOf } from '#common/text';
import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { defineLoader, loadChildren, PARENT_ID } from '#platform/loaders';
import { Label } from './label.entity.ts';

const selected = columnsOf(Label, 'l');

const byName = (labels: Label[]): Label[] =>
  sortBy(
    labels.map((label) => ({ label, key: sortKeyOf(label.name), tie: foldCase(label.name) })),
    ['key', 'tie'],
  ).map(({ label }) => label);

/** Checks no rights, and finds deleted labels too. */
export const loadLabel = defineLoader<Label>(
  (ids) => sql`select ${selected} from labels l where l.id = any(${ids})`,
);

/** Those of them that are not deleted, by name. */
export async function loadLabelsById(ctx: Context, ids: string[]): Promise<Label[]> {
  const labels = await Promise.all(ids.map((id) => loadLabel(ctx, id)));
  return byName(labels.filter((label): label is Label => label?.trashedAt === null));
}

export async function loadLabels(ctx: Context, projectId: string): Promise<Label[]> {
  return byName(
    await loadChildren(
      ctx,
      projectId,
      sql`select ${selected} from labels l where l.project_id = ${PARENT_ID} and l.trashed_at is null`,
    ),
  );
}
