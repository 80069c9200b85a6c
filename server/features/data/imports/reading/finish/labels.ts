import { foldCase } from '#common/text';
import { remembering } from '../../table/words.ts';
import type { LabelDraft, ProjectDraft } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import type { ImportedLabel } from '../shape.ts';
import { shortened } from '../text.ts';
import type { Warnings } from '../warnings.ts';

const nameOf = remembering((text) => shortened(text));

/** Settles a project's labels, and has each task call them by those names. */
export function gatherLabels({ labels = [], tasks }: ProjectDraft, warnings: Warnings): ImportedLabel[] {
  const known = new Map<string, ImportedLabel>();

  function add(draft: LabelDraft): ImportedLabel | undefined {
    const name = nameOf(draft.name);
    const key = foldCase(name);
    if (name && !known.has(key) && known.size < LIMITS.labels) {
      known.set(key, draft.color ? { name, color: draft.color } : { name });
      if (name.endsWith('…') && !draft.name.endsWith('…')) warnings.add('Long labels were shortened', name);
    }
    return known.get(key);
  }

  for (const label of labels) add(label);
  for (const task of tasks) {
    if (!task.labels?.length) continue;
    const names = new Set<string>();
    for (const name of task.labels) {
      const label = add({ name });
      if (label) names.add(label.name);
      else if (nameOf(name)) {
        task.details.push(['Label', nameOf(name)]);
        warnings.add(
          `A project has at most ${LIMITS.labels} labels, so these are kept in the description`,
          name,
        );
      }
    }
    task.labels = [...names];
  }
  return [...known.values()];
}
