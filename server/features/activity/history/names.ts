import type { Context } from '#platform/context';
import { ExtensionPoint } from '#platform/extension-point';
import { loadColumn } from '#features/projects/columns';
import { loadLabel } from '#features/projects/labels';
import { loadProject } from '#features/projects/projects';
import { loadTask } from '#features/tasks/tasks';
import { loadUser } from '#features/identity/users';

type Namers = Partial<Record<string, (ctx: Context, id: string) => Promise<string | undefined>>>;

/** How to name an event's subject, by its kind. */
export const subjectNames = new ExtensionPoint<Namers>();
/** How to name what a field refers to, by the field. */
export const referenceNames = new ExtensionPoint<Namers>();

const user: Namers[string] = async (ctx, id) => (await loadUser(ctx, id))?.name;
const column: Namers[string] = async (ctx, id) => (await loadColumn(ctx, id))?.name;

const label: Namers[string] = async (ctx, id) => (await loadLabel(ctx, id))?.name;
const task: Namers[string] = async (ctx, id) => (await loadTask(ctx, id))?.title;

const SUBJECTS: Namers = {
  label,
  column,
  project: async (ctx, id) => (await loadProject(ctx, id))?.name,
  task,
};
const REFERENCES: Namers = {
  assigneeId: user,
  ownerId: user,
  columnId: column,
  labelIds: label,
  parentId: task,
};

async function nameIn(
  all: Namers[],
  ctx: Context,
  key: string,
  id: string | null,
): Promise<string | undefined> {
  return id ? all.find((namers) => namers[key])?.[key]?.(ctx, id) : undefined;
}

export const nameOfSubject = (ctx: Context, kind: string, id: string): Promise<string | undefined> =>
  nameIn([SUBJECTS, ...subjectNames.in(ctx)], ctx, kind, id);

export const nameOfReference = (
  ctx: Context,
  field: string,
  id: string | null,
): Promise<string | undefined> => nameIn([REFERENCES, ...referenceNames.in(ctx)], ctx, field, id);
