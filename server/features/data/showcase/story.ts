import { groupBy, mapValues, pick } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { addAttachment, storeFile } from '#features/discussion/attachments';
import { createComment } from '#features/discussion/comments';
import { createColumn } from '#features/projects/columns';
import { createLabel } from '#features/projects/labels';
import { writeRole } from '#features/projects/members';
import { changeProject, createProject, generateKey } from '#features/projects/projects';
import { addLink } from '#features/tasks/dependencies';
import { createSavedView } from '#features/tasks/saved-views';
import { addTasks, changeTask, deleteTask, updateTask } from '#features/tasks/tasks';
import type { Handle, SampleProject, SampleTask } from './sample.ts';
import { instantOn, workingDay } from './working-days.ts';

/** Something that a person did. */
export interface Step {
  at: Date;
  by: Handle;
  run(ctx: Context): Promise<unknown>;
}

/** Tells a sample project as the steps that led to it, which go through the same services as anyone's changes. */
export class Story {
  private readonly projectId = newId();
  private readonly reviewColumnId = newId();
  private readonly labelIds: Record<string, string>;
  private readonly taskIds: Record<string, string>;

  constructor(
    private readonly sample: SampleProject,
    private readonly userIds: Record<Handle, string>,
    private readonly now: Date,
  ) {
    this.labelIds = mapValues(sample.labels, () => newId());
    this.taskIds = Object.fromEntries(sample.tasks.map(({ title }) => [title, newId()]));
  }

  /** In no order of time. */
  steps(): Step[] {
    const { owner, planner, tasks } = this.sample;
    const firstDay = Math.min(...tasks.map(({ made }) => made)) - 1;
    const plannings = Object.entries(groupBy(tasks, ({ made }) => made));
    return [
      this.step(firstDay, 0, owner, (ctx) => this.setUp(ctx)),
      ...plannings.map(([day, planned]) =>
        this.step(Number(day), 0, planner, (ctx) => this.plan(ctx, planned)),
      ),
      ...tasks.flatMap((task, index) => this.lifeOf(task, 0.05 + ((index * 37) % 90) / 100)),
    ];
  }

  private step(day: number, share: number, by: Handle, run: Step['run']): Step {
    return { at: instantOn(this.now, day, share), by, run };
  }

  private async setUp(ctx: Context): Promise<void> {
    const { sample, projectId, labelIds } = this;
    const key = await generateKey(ctx, sample.key);
    await createProject(ctx, { id: projectId, key, ...pick(sample, ['name', 'description']) });
    await createColumn(ctx, projectId, {
      id: this.reviewColumnId,
      name: 'In review',
      status: 'in_progress',
      wipLimit: 4,
    });
    await changeProject(ctx, projectId, async (change) => {
      for (const [handle, role] of Object.entries(sample.members))
        await writeRole(change, this.userIds[handle as Handle], role);
      return {};
    });
    for (const [name, color] of Object.entries(sample.labels))
      await createLabel(ctx, projectId, { id: labelIds[name], name, color });
    for (const view of sample.views) {
      const query = view.query.replace(/\{(.+?)\}/g, (_, name: string) => found(labelIds[name]));
      await createSavedView(ctx, projectId, { ...view, query, shared: true });
    }
  }

  private plan(ctx: Context, planned: SampleTask[]): Promise<unknown> {
    const dayOf = (count?: number): string | null =>
      count === undefined ? null : workingDay(this.now, count);
    const newTasks = planned.map((task) => ({
      ...pick(task, ['title', 'description', 'priority', 'recurrence']),
      id: this.idOf(task.title),
      assigneeId: task.assignee && this.userIds[task.assignee],
      labelIds: task.labels.map((name) => found(this.labelIds[name])),
      parentId: task.parent && this.idOf(task.parent),
      startDate: dayOf(task.start),
      dueDate: dayOf(task.due),
    }));
    return changeProject(ctx, this.projectId, (change) => addTasks(change, newTasks));
  }

  /** All of one task's steps come at the same time of day, and so keep this order within a day. */
  private lifeOf(task: SampleTask, share: number): Step[] {
    const id = this.idOf(task.title);
    const on = (
      day: number | undefined,
      run: Step['run'],
      by = task.assignee ?? this.sample.planner,
    ): Step[] => (day === undefined ? [] : [this.step(day, share, by, run)]);
    const { attachment, blockedBy = [], comments = [] } = task;
    return [
      blockedBy.flatMap((title) =>
        on(task.made, (ctx) =>
          changeTask(ctx, id, (change, blocked) => addLink(change, blocked, this.idOf(title))),
        ),
      ),
      attachment ? on(task.made, (ctx) => attach(ctx, id, attachment)) : [],
      on(task.started, (ctx) => updateTask(ctx, id, { status: 'in_progress' }, {})),
      on(task.inReview, (ctx) => updateTask(ctx, id, { columnId: this.reviewColumnId }, {})),
      comments.flatMap(([day, author, body]) => on(day, (ctx) => createComment(ctx, id, { body }), author)),
      on(task.done, (ctx) => updateTask(ctx, id, { status: 'done' }, {})),
      on(task.deleted, (ctx) => deleteTask(ctx, id), this.sample.owner),
    ].flat();
  }

  private idOf(title: string): string {
    return found(this.taskIds[title]);
  }
}

async function attach(
  ctx: Context,
  taskId: string,
  { name, text }: { name: string; text: string },
): Promise<void> {
  const file = await storeFile(ctx, [Buffer.from(text)]);
  await changeTask(ctx, taskId, async (change) => {
    await addAttachment(change, file, { taskId, name });
  });
}
