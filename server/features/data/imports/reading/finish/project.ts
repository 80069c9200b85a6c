import { MAX_DESCRIPTION_LENGTH } from '#platform/validation';
import type { ProjectDraft } from '../draft.ts';
import type { Reading } from '../reading.ts';
import type { ImportedProject, ReadOptions } from '../shape.ts';
import { clean, shortened, splitAt } from '../text.ts';
import { placeInColumns } from './columns.ts';
import { gatherLabels } from './labels.ts';
import { resolveLinks } from './links.ts';
import { finishTask } from './task.ts';

/** For a project that its file does not name. */
export const fallbackName = ({ name = '' }: ReadOptions): string => shortened(name) || 'Imported tasks';

/** Keeps the promises of the shape, in one place for all formats. It uses the draft up. */
export function finishProject(draft: ProjectDraft, { options, warnings }: Reading): ImportedProject {
  const name = shortened(draft.name ?? '') || fallbackName(options);
  const [description, excess] = splitAt(clean(draft.description ?? ''), MAX_DESCRIPTION_LENGTH);
  if (excess) warnings.add('Long descriptions of projects were shortened', name);

  const columns = placeInColumns(draft, warnings);
  const labels = gatherLabels(draft, warnings);
  const { parents, blockers } = resolveLinks(draft.tasks, warnings);
  const tasks = draft.tasks.map((each, index) => {
    const task = finishTask(each, String(index), warnings);
    for (const parent of parents.get(index) ?? []) task.parentKey = String(parent);
    for (const blocker of blockers.get(index) ?? []) (task.blockerKeys ??= []).push(String(blocker));
    return task;
  });
  return { name, ...(description && { description }), columns, labels, tasks };
}
