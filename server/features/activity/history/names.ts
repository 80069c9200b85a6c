import type { Context } from '#platform/context';
import { loadUser } from '#features/identity/users';
import { declaredFor } from '#features/projects/projects';
import type { FieldChange } from './event.types.ts';

/** For each field that holds an id, the kind of thing that it stands for. */
const REFERENCES: Partial<Record<string, string>> = {
  assigneeId: 'user',
  ownerId: 'user',
  columnId: 'column',
  labelIds: 'label',
  parentId: 'task',
};

export async function nameOfSubject(
  ctx: Context,
  kind: string,
  id: string,
  projectId: string,
): Promise<string | undefined> {
  return kind === 'user'
    ? (await loadUser(ctx, id))?.name
    : declaredFor(ctx, kind, 'nameOf')?.(ctx, id, projectId);
}

export async function nameOfReference(
  ctx: Context,
  { field, projectId }: FieldChange,
  id: string | null,
): Promise<string | undefined> {
  const kind = REFERENCES[field];
  return kind && id ? nameOfSubject(ctx, kind, id, projectId) : undefined;
}
