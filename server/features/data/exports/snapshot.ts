import { groupBy, partition } from 'es-toolkit';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { isUuid } from '#platform/validation';
import type { Attachment } from '#features/discussion/attachments';
import { loadUser } from '#features/identity/users';
import { type Column, loadColumns } from '#features/projects/columns';
import { type Label, loadLabels } from '#features/projects/labels';
import type { Project } from '#features/projects/projects';
import { listSavedViews, type SavedView } from '#features/tasks/saved-views';
import type { Task } from '#features/tasks/tasks';
import {
  EXPORT_VERSION,
  type ExportedPerson,
  type ExportedTask,
  type ExportHead,
  PLAIN_FIELDS,
} from './document.ts';
import { attachmentsOf, commentPages, type CommentRow, taskPages, type TaskRow } from './export.queries.ts';

export interface ExportedFile extends Pick<Attachment, 'id' | 'size' | 'createdAt'> {
  path: string;
}

type ExportedComment = NonNullable<ExportedTask['comments']>[number];
type CommentPages = AsyncIterable<CommentRow[]> | CommentRow[][];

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
    const { id, name, key, description, archivedAt, lastTaskNumber } = this.project;
    const views = (await listSavedViews(this.ctx, id)).filter(({ shared }) => shared);
    return {
      format: 'taskflow',
      version: EXPORT_VERSION,
      exported_at: this.ctx.now.toISOString(),
      project: {
        name,
        key,
        description: description ?? undefined,
        archived_at: archivedAt?.toISOString(),
        last_task_number: lastTaskNumber,
      },
      columns: this.columns.map(({ id, name, status, cancelled, wipLimit }) => ({
        id,
        name,
        status,
        cancelled: cancelled || undefined,
        wip_limit: wipLimit ?? undefined,
      })),
      labels: this.labels.map(({ id, name, color }) => ({ id, name, color })),
      views: await Promise.all(views.map((view) => this.exportView(view))),
    };
  }

  /** In board order, a page at a time. */
  async *tasks(): AsyncGenerator<ExportedTask[]> {
    for await (const { rows, column } of this.pages())
      yield Promise.all(rows.map((row) => this.exportTask(row, column)));
  }

  /** In board order, each with its attachments. Read a task's comments before asking for the next. */
  async *tasksWithParts(): AsyncGenerator<{ task: ExportedTask; comments?: AsyncIterable<ExportedComment> }> {
    for await (const { rows, column } of this.pages()) {
      const ids = rows.map(({ id }) => id);
      const attachments = groupBy(await attachmentsOf(this.ctx, ids), ({ taskId }) => taskId);
      const commentsOf = await this.commentReader(rows);
      const withParts = rows.map(async (row) => ({
        task: {
          ...(await this.exportTask(row, column)),
          attachments: await mapAny(attachments[row.id], (file, nth) =>
            this.exportAttachment(file, row, nth),
          ),
        },
        comments: row.hasComments ? this.exportComments(commentsOf(row.id)) : undefined,
      }));
      yield* await Promise.all(withParts);
    }
  }

  /** In characters. */
  async longestDescription(): Promise<number> {
    const [row] = await this.ctx.db.rows<{ length: number | null }>(sql`
      select max(char_length(description)) as length from tasks
      where project_id = ${this.project.id} and trashed_at is null`);
    return row?.length ?? 0;
  }

  private async *pages(): AsyncGenerator<{ rows: TaskRow[]; column: number }> {
    for (const [column, { id }] of this.columns.entries())
      for await (const rows of taskPages(this.ctx, id)) yield { rows, column };
  }

  /** A task that is alone on its page may have any number of comments. Those of several are few, and read together. */
  private async commentReader(rows: TaskRow[]): Promise<(taskId: string) => CommentPages> {
    if (rows.length === 1) return (taskId) => commentPages(this.ctx, [taskId]);
    const ids = rows.filter(({ hasComments }) => hasComments).map(({ id }) => id);
    const all: CommentRow[] = [];
    if (ids.length > 0) for await (const page of commentPages(this.ctx, ids)) all.push(...page);
    const byTask = groupBy(all, ({ taskId }) => taskId);
    return (taskId) => [byTask[taskId] ?? []];
  }

  private async *exportComments(pages: CommentPages): AsyncGenerator<ExportedComment> {
    for await (const page of pages)
      yield* await Promise.all(page.map((comment) => this.exportComment(comment)));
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
      ...Object.fromEntries(PLAIN_FIELDS.map(({ name, key }) => [key, task[name] ?? undefined])),
      created_at: task.createdAt.toISOString(),
      updated_at: task.updatedAt.toISOString(),
      completed_at: task.completedAt?.toISOString(),
      archived: task.archived || undefined,
      next: task.next ?? undefined,
      parent: task.parent ?? undefined,
      blockers: task.blockers.length > 0 ? task.blockers : undefined,
    };
  }

  private async exportComment(comment: CommentRow): Promise<ExportedComment> {
    const { body, authorId, authorName, createdAt, editedAt, mentions, reactions } = comment;
    return {
      body,
      author: (await this.person(authorId)) ?? (authorName ? { name: authorName } : undefined),
      created_at: createdAt.toISOString(),
      edited_at: editedAt?.toISOString(),
      mentions: await mapAny(mentions, async ({ handle, userId }) => ({
        handle,
        person: (await this.person(userId)) ?? {},
      })),
      reactions: await mapAny(reactions, async ({ emoji, userId, userName }) => ({
        emoji,
        person: (await this.person(userId)) ?? { name: userName ?? undefined },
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
    return {
      id,
      name,
      size,
      path,
      uploader: await this.person(uploaderId),
      created_at: createdAt.toISOString(),
    };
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
const portableName = (name: string): string =>
  Array.from(name.replace(/[<>:"/\\|?*\p{Cc}]|[. ]$/gu, '_'))
    .slice(-60)
    .join('');
