import { found } from '#platform/errors';
import { type Reversal, sortFields } from '#features/projects/projects';
import { Label } from './label.entity.ts';
import { ensureMayManageLabels, isNameFree } from './label.service.ts';

export const reverseLabel: Reversal = async (change, event) => {
  const { ctx, em, record } = change;
  ensureMayManageLabels(change);
  const label = found(await em.findOne(Label, event.subjectId));

  if (event.type === 'label.deleted') {
    if (!(await isNameFree(change, label))) return ['existence'];
    record.update('label.restored', label, { trashedAt: null });
    return [];
  }
  if (event.type === 'label.created' || event.type === 'label.restored') {
    if (event.writtenSince.length > 0) return ['existence'];
    if (!label.trashedAt) record.update('label.deleted', label, { trashedAt: ctx.now });
    return [];
  }
  const { restore, left } = sortFields(label, event);
  if (!(await isNameFree(change, { id: label.id, name: label.name, ...restore }))) return ['name'];
  record.update(event.type, label, restore);
  return left;
};
