import { groupBy, partition } from 'es-toolkit';
import type { Context } from '../../platform/context.ts';
import { columnsOf } from '../../platform/database/columns.ts';
import { sql } from '../../platform/database/sql.ts';
import { isUuid } from '../../platform/validation.ts';
import { Attachment } from '../attachments/index.ts';
import { type Column, loadColumns } from '../columns/index.ts';
import { Comment } from '../comments/index.ts';
import { type Label, loadLabels } from '../labels/index.ts';
import type { Project } from '../projects/index.ts';
import { listSavedViews, type SavedView } from '../saved-views/index.ts';
import { type Task, taskColumns } from '../tasks/index.ts';
import { loadUser } from '../users/index.ts';
import { EXPORT_VERSION, type ExportedPerson, type ExportedTask, type ExportHead } from './document.ts';

const BATCH_TASKS = 500;

export interface ExportedFile extends Pick<Attachment, 'id' | 'size' | 'createdAt'> {
  path: string;
}

type TaskRow = Task & { parent: number | null; next: number | null; blockers: number[] };

/** Reads a project in the form of an export, less what is in the trash. Its context is that of one snapshot. */
export class ProjectSnapshot {
  /** The attachments of the tasks read so far. */
  readonly files: ExportedFile[] = [];
  private readonly labelNames: Map<string, string>;

  private constructor(
    private readonly ctx: Context,
    readonly project: Project,
    readonly columns: Column[],
    private readonly labels: Label[],
  ) {
    this.labelNames = new Map(labels.map(({ id, name }) => [id, name]));
  }

  static async of(ctx: Context, project: Project): Promise<ProjectSnapshot> {
    return new ProjectSnapshot(
      ctx,
      project,
      await loadColumns(ctx, project.id),
      await loadLabels(ctx, project.id),
    );
  }

  async head(): Promise<ExportHead> {
    const { id, name, key, description, lastTaskNumber } = this.project;
    const views = (await listSavedViews(this.ctx, id)).filter(({ shared }) => shared);
    return {
      format: 'taskflow',
      version: EXPORT_VERSION,
      exported_at: this.ctx.now.toISOString(),
      project: { name, key, description: description ?? undefined, last_task_number: lastTaskNumber },
      columns: this.columns.map(({ name, status, wipLimit }) => ({
        name,
        status,
        wip_limit: wipLimit ?? undefined,
      })),
      labels: this.labels.map(({ name, color }) => ({ name, color })),
      views: await Promise.all(views.map((view) => this.exportView(view))),
    };
  }

  /** In board order, a batch at a time. The `parts` of a task are its comments and attachments. */
  async *tasks({ parts }: { parts: boolean }): AsyncGenerator<ExportedTask[]> {
    for (const [index, column] of this.columns.entries()) {
      for await (const rows of this.rowsIn(column)) {
        const ids = parts ? rows.map(({ id }) => id) : [];
        const [comments, attachments] = [await this.commentsOf(ids), await this.attachmentsOf(ids)];
        yield Promise.all(
          rows.map(async (row) => ({
            ...(await this.exportTask(row, index)),
            comments: await mapAny(comments[row.id], (comment) => this.exportComment(comment)),
            attachments: await mapAny(attachments[row.id], (file, nth) =>
              this.exportAttachment(file, row, nth),
            ),
          })),
        );
      }
    }
  }

  /** In characters. */
  async longestDescription(): Promise<number> {
    const [row] = await this.ctx.db.rows<{ length: number | null }>(sql`
      select max(char_length(description)) as length from tasks
      where project_id = ${this.project.id} and trashed_at is null`);
    return row?.length ?? 0;
  }

  private async *rowsIn(column: Column): AsyncGenerator<TaskRow[]> {
    let last = { position: '', id: column.id };
    for (;;) {
      const rows = await this.ctx.db.rows<TaskRow>(sql`
        select ${taskColumns}, t.series_start as "seriesStart",
          (select o.number from tasks o where o.id = t.parent_id and o.trashed_at is null) as parent,
          (select o.number from tasks o where o.id = t.next_task_id and o.trashed_at is null) as next,
          array(
            select o.number from dependencies d join tasks o on o.id = d.blocker_id
            where t.has_had_blockers and d.task_id = t.id and d.trashed_at is null
              and o.project_id = t.project_id and o.trashed_at is null
            order by d.id) as blockers
        from tasks t
        where t.column_id = ${column.id} and (t.position, t.id) > (${last.position}, ${last.id}) and t.trashed_at is null
        order by t.position, t.id limit ${BATCH_TASKS}`);
      if (rows.length > 0) yield rows;
      const end = rows[BATCH_TASKS - 1];
      if (!end) return;
      last = end;
    }
  }

  private async commentsOf(taskIds: string[]): Promise<Partial<Record<string, Comment[]>>> {
    const rows = await this.ctx.db.rows<Comment>(sql`
      select ${columnsOf(Comment, 'c')} from comments c
      where c.task_id = any(${taskIds}) and c.trashed_at is null order by c.created_at, c.id`);
    return groupBy(rows, ({ taskId }) => taskId);
  }

  private async attachmentsOf(taskIds: string[]): Promise<Partial<Record<string, Attachment[]>>> {
    const rows = await this.ctx.db.rows<Attachment>(sql`
      select ${columnsOf(Attachment, 'a')} from attachments a
      where a.task_id = any(${taskIds}) and a.trashed_at is null order by a.created_at, a.id`);
    return groupBy(rows, ({ taskId }) => taskId);
  }

  private async exportTask(task: TaskRow, column: number): Promise<ExportedTask> {
    const [assignee, creator] = await Promise.all([
      this.person(task.assigneeId),
      this.person(task.creatorId),
    ]);
    return {
      number: task.number,
      title: task.title,
      description: task.description ?? undefined,
      column,
      priority: task.priority,
      labels: this.namesOf(task.labelIds),
      assignee,
      creator,
      start_date: task.startDate ?? undefined,
      due_date: task.dueDate ?? undefined,
      created_at: task.createdAt.toISOString(),
      updated_at: task.updatedAt.toISOString(),
      completed_at: task.completedAt?.toISOString(),
      archived: task.archived || undefined,
      recurrence: task.recurrence ?? undefined,
      series_start: task.seriesStart ?? undefined,
      next: task.next ?? undefined,
      parent: task.parent ?? undefined,
      blockers: task.blockers.length > 0 ? task.blockers : undefined,
    };
  }

  private async exportComment(comment: Comment): Promise<NonNullable<ExportedTask['comments']>[number]> {
    const { body, authorId, authorName, createdAt, editedAt, mentions } = comment;
    return {
      body,
      author: (await this.person(authorId)) ?? (authorName ? { name: authorName } : undefined),
      created_at: createdAt.toISOString(),
      edited_at: editedAt?.toISOString(),
      mentions: await mapAny(mentions, async ({ handle, userId }) => ({
        handle,
        person: (await this.person(userId)) ?? {},
      })),
    };
  }

  private async exportAttachment(
    { id, name, size, uploaderId, createdAt }: Attachment,
    task: Task,
    nth: number,
  ): Promise<NonNullable<ExportedTask['attachments']>[number]> {
    const path = `attachments/${task.number}/${nth + 1}-${portableName(name)}`;
    this.files.push({ id, size, createdAt, path });
    return { name, size, path, uploader: await this.person(uploaderId), created_at: createdAt.toISOString() };
  }

  private async exportView({ name, layout, query }: SavedView): Promise<ExportHead['views'][number]> {
    const filters = new URLSearchParams(query);
    const assigneeId = filters.getAll('assignee').find(isUuid);
    const holdsIds = (filter: string): boolean =>
      filter.startsWith('label=') || (assigneeId !== undefined && filter.startsWith('assignee='));
    return {
      name,
      layout,
      query: partition(query.split('&'), holdsIds)[1].join('&'),
      labels: this.namesOf(filters.get('label')?.split(',') ?? []),
      assignee: await this.person(assigneeId),
    };
  }

  private namesOf(labelIds: string[]): string[] | undefined {
    const names = labelIds.flatMap((id) => this.labelNames.get(id) ?? []);
    return names.length > 0 ? names : undefined;
  }

  private async person(id: string | null | undefined): Promise<ExportedPerson | undefined> {
    const user = id ? await loadUser(this.ctx, id) : undefined;
    return user && { name: user.name, email: user.email };
  }
}

/** An empty list is left out of an export. */
const mapAny = <T, U>(
  items: T[] | undefined,
  map: (item: T, index: number) => Promise<U>,
): Promise<U[]> | undefined => (items?.length ? Promise.all(items.map(map)) : undefined);

/** A name that every file system takes, with its ending. */
export const portableName = (name: string): string =>
  Array.from(name.replace(/[<>:"/\\|?*\p{Cc}]|[. ]$/gu, '_'))
    .slice(-60)
    .join('');
