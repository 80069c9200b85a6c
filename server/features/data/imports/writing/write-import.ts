import { once } from 'es-toolkit';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import type { Spool } from '#platform/spool';
import { changeProject, createProject, editProject } from '#features/projects/projects';
import type { Imported } from '../reading/shape.ts';
import { openZip } from '../zip.ts';
import { addToProject } from './add-to-project.ts';
import { analyzeAfterAdding } from './analyze.ts';
import { type Plan, planImport, taskCountOf } from './plan.ts';
import type { Unpack } from './write-attachments.ts';
import { announce, writePlan } from './write-plan.ts';

/** Stores every row in one transaction. With a `projectId`, all of the file's projects go into that one. */
export async function writeImport(
  ctx: Context,
  imported: Imported,
  projectId: string | undefined,
  file: Spool,
): Promise<Plan[]> {
  const zip = once(async () => openZip(await file.read()));
  const unpack: Unpack = async (path) => (await zip()).read(path);
  const plans = await (projectId
    ? addToProject(ctx, imported, projectId, unpack)
    : ctx.transaction((inner) => makeProjects(inner, imported, unpack)));
  await analyzeAfterAdding(ctx, taskCountOf(plans));
  return plans;
}

async function makeProjects(outer: Context, imported: Imported, unpack: Unpack): Promise<Plan[]> {
  const plans = await planImport(outer, imported, undefined);
  for (const plan of plans) {
    const { id } = plan.target;
    const { name, key, description, archivedAt, lastTaskNumber = 0 } = plan.source;
    await createProject(outer, { id, name, key, description });
    // The plan has a whole board of its own.
    await outer.db.rows(sql`delete from board_columns where project_id = ${id}`);
    await changeProject(outer, id, async (change) => {
      change.project.lastTaskNumber = Math.max(lastTaskNumber, await writePlan(change.ctx, plan, 0, unpack));
      announce(change, imported.format, [plan]);
      if (archivedAt) await editProject(change, 'project.archived', { archivedAt: new Date(archivedAt) });
      return {};
    });
  }
  return plans;
}
