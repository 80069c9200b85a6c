import { v7 as newId } from 'uuid';
import type { z } from 'zod';
import { foldCase, hasWords } from '#common/text';
import type { Context } from '#platform/context';
import { ifTaken } from '#platform/database/unique';
import { ensure, found, idInUse, invalid, notFound } from '#platform/errors';
import { parse, searchOf } from '#platform/validation';
import {
  type Changed,
  changeProject,
  loadStanding,
  type ProjectChange,
  projectPolicy,
} from '#features/projects/projects';
import { COLORS } from './color.ts';
import { Label } from './label.entity.ts';
import { labelCreateInput, labelUpdateInput, MAX_LABELS } from './label.inputs.ts';
import { loadLabel, loadLabels, loadLabelsById } from './label.queries.ts';

type ChangedLabel = Changed<{ label: Label }>;

export async function getLabel(ctx: Context, id: string): Promise<Label> {
  const label = found(await loadLabel(ctx, id));
  ensure(!label.trashedAt && projectPolicy.canRead(await loadStanding(ctx, label.projectId)), notFound);
  return label;
}

/** For a project that the caller was already shown. */
export async function listLabels(ctx: Context, projectId: string, search?: string | null): Promise<Label[]> {
  const words = searchOf({ search });
  return (await loadLabels(ctx, projectId)).filter(({ name }) => hasWords(name, words));
}

/** A repeat with the same `id` returns the first one. */
export function createLabel(
  ctx: Context,
  projectId: string,
  input: z.input<typeof labelCreateInput>,
): Promise<ChangedLabel> {
  const { id, name, color } = parse(labelCreateInput, input);
  return changeProject(ctx, projectId, async (change) => {
    ensureMayManageLabels(change);
    const labels = await loadLabels(change.ctx, change.project.id);
    const existing = labels.find((label) => label.id === id);
    if (existing) return { label: existing };
    ensure(labels.length < MAX_LABELS, () => invalid({ projectId: `can have at most ${MAX_LABELS} labels` }));
    const label = {
      id: id ?? newId(),
      projectId: change.project.id,
      name,
      color: color ?? found(COLORS[labels.length % COLORS.length]),
      trashedAt: null,
    };
    ensure(await isNameFree(change, label), nameTaken);
    return { label: change.record.create('label.created', Label, label) };
  }).catch(ifTaken(idInUse));
}

export function updateLabel(
  ctx: Context,
  id: string,
  input: z.input<typeof labelUpdateInput>,
): Promise<ChangedLabel> {
  const fields = parse(labelUpdateInput, input);
  return changeLabel(ctx, id, async (change, label) => {
    change.record.update('label.updated', label, fields);
    ensure(await isNameFree(change, label), nameTaken);
  });
}

export function deleteLabel(ctx: Context, id: string): Promise<ChangedLabel> {
  return changeLabel(ctx, id, ({ record }, label) =>
    record.update('label.deleted', label, { trashedAt: ctx.now }),
  );
}

/** Blames `field` unless each id is that of one of the project's labels. */
export async function ensureLabelsOf(
  { ctx, project }: ProjectChange,
  field: string,
  ids: string[],
): Promise<void> {
  const own = (await loadLabelsById(ctx, ids)).filter(({ projectId }) => projectId === project.id);
  ensure(own.length === ids.length, () => invalid({ [field]: 'is not a label of this project' }));
}

export function ensureMayManageLabels({ standing }: ProjectChange): void {
  ensure(projectPolicy.canRead(standing), notFound);
  ensure(projectPolicy.canAdminister(standing));
}

export async function isNameFree(
  { ctx, project }: ProjectChange,
  { id, name }: Pick<Label, 'id' | 'name'>,
): Promise<boolean> {
  return (await loadLabels(ctx, project.id)).every(
    (other) => other.id === id || foldCase(other.name) !== foldCase(name),
  );
}

const nameTaken = (): ReturnType<typeof invalid> => invalid({ name: 'is the name of another label' });

async function changeLabel(
  ctx: Context,
  id: string,
  work: (change: ProjectChange, label: Label) => unknown,
): Promise<ChangedLabel> {
  return changeProject(ctx, found(await loadLabel(ctx, id)).projectId, async (change) => {
    ensureMayManageLabels(change);
    const label = found(await change.em.findOne(Label, { id, trashedAt: null }));
    await work(change, label);
    return { label };
  });
}
