import type { EntityClass, EntityManager, RequiredEntityData } from '@mikro-orm/postgresql';
import { isEqual, omit, pick } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import type { Context } from '#platform/context';
import { signalAfterCommit, topics } from '#platform/database/signals';
import { sql } from '#platform/database/sql';
import type { Project } from '../project.entity.ts';
import type { Event, Fields } from './event.entity.ts';

export type Draft = Pick<Event, 'id' | 'type' | 'subjectId' | 'taskId' | 'before' | 'after'>;

/** One with a `taskId`, such as a comment, is part of that task: its events are in the task's history. */
interface Subject {
  id: string;
  taskId?: string | null;
}

/** Stored with a change's events, and no part of them. `lastTaskNumber` is stored even where there is none. */
export type Bookkeeping = Pick<Project, 'lastEventNumber' | 'lastTaskNumber' | 'hasHadWebhooks'>;

/** Changes entities and records each change as an event, so that neither can happen without the other. */
export class Recorder {
  /** The events so far, in order. */
  readonly drafts: Draft[] = [];
  /** The ids of the subjects whose text is the actor's own words, and not a copy or what an undo puts back. */
  readonly authored = new Set<string>();
  private readonly usersToNotify = new Set<string>();

  private readonly taskNumberBefore: number;

  constructor(
    private readonly em: EntityManager,
    { lastTaskNumber }: Bookkeeping,
  ) {
    this.taskNumberBefore = lastTaskNumber;
  }

  get count(): number {
    return this.drafts.length;
  }

  /** `bookkeeping` is stored with the fields, but left out of the event. `remarks` are in the event only. */
  create<T extends { id: string }, Key extends keyof T = never>(
    type: string,
    entity: EntityClass<T>,
    fields: NoInfer<Omit<T, Key>>,
    bookkeeping?: Record<Key, unknown>,
    remarks?: Fields,
  ): T {
    const stored: object = { ...fields, ...bookkeeping };
    const subject = this.em.create<T>(entity, stored as RequiredEntityData<T>);
    this.record(type, subject, null, { ...omit(fields as Fields, ['id']), ...remarks });
    return subject;
  }

  /** Undefined fields are kept. Returns false, and records nothing, when no value differs. */
  update<T extends { id: string }>(type: string, subject: T, fields: Partial<T>): boolean {
    const changed = (Object.keys(fields) as (keyof T)[]).filter(
      (key) => fields[key] !== undefined && !isEqual(fields[key], subject[key]),
    );
    if (changed.length === 0) return false;
    this.record(type, subject, pick(subject, changed), pick(fields, changed));
    Object.assign(subject, pick(fields, changed));
    return true;
  }

  /** Names people whose own projects or tasks this changes, so that they hear of it wherever they are. */
  notifyUsers(...userIds: (string | null)[]): void {
    for (const id of userIds) if (id) this.usersToNotify.add(id);
  }

  /** Writes the entities, the events and the project's bookkeeping. The caller holds the project's row lock. */
  async write(ctx: Context, project: Bookkeeping & { id: string }): Promise<void> {
    await this.em.flush();
    this.em.clear();
    if (this.count === 0 && project.lastTaskNumber === this.taskNumberBefore) return;
    const rows = this.drafts.map((draft) => ({ ...draft, number: ++project.lastEventNumber }));
    ctx.db.write(sql`
      with counted as (
        update projects set last_event_number = ${project.lastEventNumber}, last_task_number = ${project.lastTaskNumber},
          has_had_webhooks = ${project.hasHadWebhooks}
        where id = ${project.id})
      insert into events (id, project_id, number, change_id, type, subject_id, task_id, actor_id, before, after, created_at)
      select id, ${project.id}, number, ${ctx.changeId}, type, "subjectId", "taskId", ${ctx.actor.id}, before, after, ${ctx.now}
      from jsonb_to_recordset(${JSON.stringify(rows)})
        as draft (id uuid, number int, type text, "subjectId" uuid, "taskId" uuid, before jsonb, after jsonb)`);
    signalAfterCommit(ctx, [topics.project(project.id), ...Array.from(this.usersToNotify, topics.work)]);
  }

  /** For a change that `create` and `update` cannot make, such as one in SQL, or one whose values must stay out of the log. */
  record(type: string, subject: Subject, before: Fields | null, after: Fields): void {
    const taskId = type.startsWith('task.') ? subject.id : (subject.taskId ?? null);
    this.drafts.push({ id: newId(), type, subjectId: subject.id, taskId, before, after });
  }
}
