import { sumBy } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import { foldCase } from '#common/text';
import type { Context } from '#platform/context';
import { usualColumn } from '#common/columns';
import { found } from '#platform/errors';
import type { Column } from '#features/projects/columns';
import { COLORS, type Label, MAX_LABELS } from '#features/projects/labels';
import { MAX_BLOCKERS } from '#features/tasks/dependencies';
import type { SavedView } from '#features/tasks/saved-views';
import type { Imported, ImportedLabel, ImportedProject, ImportedTask } from '../reading/shape.ts';
import { planColumns } from './plan-columns.ts';
import { planViews } from './plan-views.ts';
import { loadTarget, newTarget, type Target } from './target.ts';

/** How one project of a file fits into its target. A dry run and an import both report from this. */
export interface Plan {
  source: ImportedProject;
  target: Target;
  newColumns: Column[];
  newLabels: Label[];
  newViews: SavedView[];
  columnOf: (task: ImportedTask) => Column;
  /** By the file's name for the label. */
  labelIds: Map<string, string>;
  /** The names of what has no place in the target. */
  leftOut: Record<'people' | 'columns' | 'labels' | 'views' | 'blockers' | 'descriptions', string[]>;
}

/** Writes nothing. With a `projectId`, all of the file's projects go into that one. */
export async function planImport(
  ctx: Context,
  { projects }: Imported,
  projectId: string | undefined,
): Promise<Plan[]> {
  const existing = projectId ? await loadTarget(ctx, projectId) : undefined;
  const plans: Plan[] = [];
  for (const source of projects)
    plans.push(planProject(existing ?? (await newTarget(ctx, source.name)), source));
  return plans;
}

export const taskCountOf = (plans: Plan[]): number => sumBy(plans, ({ source }) => source.tasks.length);

function planProject(target: Target, source: ImportedProject): Plan {
  const columns = planColumns(target, source.columns);
  const labels = planLabels(target, source.labels);
  const views = planViews(target, source, columns.byKey, labels.ids);
  return {
    source,
    target,
    newColumns: columns.added,
    newLabels: labels.added,
    newViews: views.added,
    columnOf: ({ column = '', status }) =>
      columns.byKey.get(column) ?? found(usualColumn(target.columns, status)),
    labelIds: labels.ids,
    leftOut: {
      people: target.people.unmatchedIn(source.tasks),
      columns: columns.leftOut,
      labels: source.labels.map(({ name }) => name).filter((name) => !labels.ids.has(name)),
      views: views.leftOut,
      blockers: source.tasks
        .filter(({ blockerKeys = [] }) => blockerKeys.length > MAX_BLOCKERS)
        .map(({ title }) => title),
      descriptions: !target.isNew && source.description ? [source.name] : [],
    },
  };
}

function planLabels(target: Target, inFile: ImportedLabel[]): { added: Label[]; ids: Map<string, string> } {
  const { labels } = target;
  const countBefore = labels.length;
  const byName = new Map(labels.map((label) => [foldCase(label.name), label]));
  const ids = new Map<string, string>();
  for (const { name, color = found(COLORS[labels.length % COLORS.length]) } of inFile) {
    if (!byName.has(foldCase(name)) && target.mayArrange && labels.length < MAX_LABELS) {
      const label = { id: newId(), projectId: target.id, name, color, trashedAt: null };
      labels.push(label);
      byName.set(foldCase(name), label);
    }
    const id = byName.get(foldCase(name))?.id;
    if (id) ids.set(name, id);
  }
  return { added: labels.slice(countBefore), ids };
}
