import { sumBy } from 'es-toolkit';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { changeInSteps, changeProject, type ProjectChange } from '#features/projects/projects';
import { pauseTallies, resumeTallies } from '#features/tasks/tasks';
import type { Imported } from '../reading/shape.ts';
import { type Plan, planImport, taskCountOf } from './plan.ts';
import type { Unpack } from './write-attachments.ts';
import { announce, writePlan } from './write-plan.ts';

/** From here on, an import takes longer than the project's other changes should wait. */
const LENGTHY_ROWS = 1000;
/** Events about these can make a plan wrong. */
const PLANNED_KINDS = ['project', 'member', 'column', 'label', 'view'];

class OutdatedPlan extends Error {}

/** A lengthy import leaves the project open to others. If they rearrange it meanwhile, it starts again and locks it. */
export async function addToProject(
  outer: Context,
  imported: Imported,
  projectId: string,
  unpack: Unpack,
): Promise<Plan[]> {
  const add = (ctx: Context, planner = ctx): Promise<Plan[]> =>
    planAndWrite(ctx, planner, imported, projectId, unpack);
  try {
    // Planned on the pool, as a request with an idempotency key would keep the first lock.
    if (isLengthy(imported)) return await add(outer, outer.using(outer.runtime.db));
  } catch (error) {
    if (!(error instanceof OutdatedPlan)) throw error;
  }
  return (await changeInSteps(outer, [projectId], async ({ ctx }) => ({ plans: await add(ctx) }))).plans;
}

const isLengthy = ({ projects }: Imported): boolean =>
  projects.some(({ tasks }) => tasks.some(({ attachments }) => attachments?.length)) ||
  sumBy(projects, ({ tasks }) => sumBy(tasks, ({ comments = [] }) => 1 + comments.length)) >= LENGTHY_ROWS;

/** Locks the project to plan and to take its numbers, and again to commit. Inside a transaction, the first lock lasts. */
async function planAndWrite(
  outer: Context,
  planner: Context,
  imported: Imported,
  projectId: string,
  unpack: Unpack,
): Promise<Plan[]> {
  const { plans, before } = await changeProject(planner, projectId, async ({ ctx, project }) => {
    const planned = {
      plans: await planImport(ctx, imported, projectId),
      before: { task: project.lastTaskNumber, event: project.lastEventNumber },
    };
    project.lastTaskNumber += taskCountOf(planned.plans);
    return planned;
  });
  return outer.transaction(async (ctx) => {
    await pauseTallies(ctx);
    let lastNumber = before.task;
    for (const plan of plans) lastNumber = await writePlan(ctx, plan, lastNumber, unpack);
    await changeProject(ctx, projectId, async (change) => {
      if (await isRearrangedSince(change, before.event)) throw new OutdatedPlan();
      await resumeTallies(change, before.task, lastNumber);
      announce(change, imported.format, plans);
      return {};
    });
    return plans;
  });
}

async function isRearrangedSince({ ctx, project }: ProjectChange, eventNumber: number): Promise<boolean> {
  const rows = await ctx.db.rows(sql`
    select from events
    where project_id = ${project.id} and number > ${eventNumber} and split_part(type, '.', 1) = any(${PLANNED_KINDS})
    limit 1`);
  return rows.length > 0;
}
