import { v7 as newId } from 'uuid';
import { foldCase } from '#common/text';
import type { Column } from '#features/projects/columns';
import { MAX_VIEWS, type SavedView } from '#features/tasks/saved-views';
import type { ImportedProject } from '../reading/shape.ts';
import type { Target } from './target.ts';

const EVERY_UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;

/** The target's id for that of each column and label of the file, or undefined for one that has no place there. */
type NewIds = Map<string, string | undefined>;

/** A shared view of the same name stays as it is. */
export function planViews(
  target: Target,
  source: ImportedProject,
  columns: Map<string, Column>,
  labelIds: Map<string, string>,
): { added: SavedView[]; leftOut: string[] } {
  const taken = new Set(target.views.filter(({ shared }) => shared).map(({ name }) => foldCase(name)));
  const newIds = newIdsOf(source, columns, labelIds);
  const [added, leftOut]: [SavedView[], string[]] = [[], []];
  for (const { name, layout, query, labels = [], assignee } of source.views ?? []) {
    if (taken.has(foldCase(name))) continue;
    const [ids, assigneeId] = [
      labels.flatMap((label) => labelIds.get(label) ?? []),
      target.people.idOf(assignee),
    ];
    // Without one of its filters it would show other tasks under the same name.
    const lacksAFilter =
      ids.length < labels.length || (assignee && !assigneeId) || filtersByMissing(query, newIds);
    if (lacksAFilter || target.views.length >= MAX_VIEWS) {
      leftOut.push(name);
      continue;
    }
    const translated = query.replace(EVERY_UUID, (id) => newIds.get(id.toLowerCase()) ?? id);
    const filters = [
      translated,
      assigneeId && `assignee=${assigneeId}`,
      ids.length > 0 && `label=${ids.join()}`,
    ];
    const view = {
      id: newId(),
      projectId: target.id,
      creatorId: target.people.importerId,
      name,
      layout,
      query: filters.filter(Boolean).join('&'),
      shared: true,
      trashedAt: null,
    };
    target.views.push(view);
    added.push(view);
  }
  return { added, leftOut };
}

function newIdsOf(
  source: ImportedProject,
  columns: Map<string, Column>,
  labelIds: Map<string, string>,
): NewIds {
  const ids: NewIds = new Map();
  for (const { id, key, name } of source.columns)
    if (id) ids.set(id.toLowerCase(), columns.get(key ?? name)?.id);
  for (const { id, name } of source.labels) if (id) ids.set(id.toLowerCase(), labelIds.get(name));
  return ids;
}

/** A fold hides no task, so it may name what is missing. */
function filtersByMissing(query: string, newIds: NewIds): boolean {
  const filters = query.split('&').filter((part) => !/^(un)?fold=/.test(part));
  const named = filters.join('&').toLowerCase().match(EVERY_UUID) ?? [];
  return named.some((id) => newIds.has(id) && !newIds.get(id));
}
