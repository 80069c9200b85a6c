import { cache } from '@/shared/api/cache.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  DeleteLabelDocument,
  type LabelColor,
  type TaskLabelFragment as Label,
  UpdateLabelDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export function updateLabel(
  { id, name }: Label,
  input: { name: string } | { color: LabelColor },
): Promise<unknown> {
  const fields = Object.fromEntries(Object.entries(input).map(([field, value]) => [field, () => value]));
  const optimistic = (): unknown => cache.modify({ id: `Label:${id}`, fields });
  return undoable(t('labels.updated', { name }), change(UpdateLabelDocument, { id, input }, { optimistic }));
}

export function deleteLabel({ id, name }: Label): Promise<unknown> {
  // Lists leave out what the cache no longer holds.
  const hide = (): unknown => cache.evict({ id: `Label:${id}` });
  return undoable(
    t('labels.deleted', { name }),
    change(DeleteLabelDocument, { id }, { optimistic: hide, update: hide }),
  );
}
