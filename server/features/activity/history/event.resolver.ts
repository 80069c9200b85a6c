import { difference } from 'es-toolkit';
import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { loadUser, User } from '#features/identity/users';
import {
  declaredFor,
  type Event as Row,
  kindOf,
  loadStanding,
  loadVisibleProject,
  Project,
} from '#features/projects/projects';
import { loadTask, Task, taskPolicy } from '#features/tasks/tasks';
import { loadIdentifierLeft, loadOtherProjectId } from '#features/tasks/transfer';
import { Event, FieldChange } from './event.types.ts';
import { nameOfReference, nameOfSubject } from './names.ts';

// These follow from the others, or from the event's type.
const HIDDEN_FIELDS = ['position', 'completedAt', 'trashedAt'];

const asText = (value: unknown): string | null =>
  value == null || typeof value === 'string' ? (value ?? null) : JSON.stringify(value);

function changesOf(field: string, before: unknown, after: unknown): Omit<FieldChange, 'projectId'>[] {
  if (!Array.isArray(before) || !Array.isArray(after))
    return [{ field, before: asText(before), after: asText(after) }];
  return [
    ...difference(before, after).map((item) => ({ field, before: asText(item), after: null })),
    ...difference(after, before).map((item) => ({ field, before: null, after: asText(item) })),
  ];
}

@Resolver(() => Event)
export class EventResolver {
  @FieldResolver(() => User, { nullable: true, description: 'Who did it.' })
  actor(@Ctx() ctx: Context, @Root() event: Row): Promise<User | undefined> | null {
    return event.actorId ? loadUser(ctx, event.actorId) : null;
  }

  @FieldResolver(() => Task, {
    nullable: true,
    description:
      'The task that the subject is, or is part of, as it is now: in the trash or not. Null if it has moved to a project that you may not see.',
  })
  async task(@Ctx() ctx: Context, @Root() event: Row): Promise<Task | undefined> {
    const task = event.taskId ? await loadTask(ctx, event.taskId) : undefined;
    if (!task || task.projectId === event.projectId) return task;
    return taskPolicy.canRead(await loadStanding(ctx, task.projectId)) ? task : undefined;
  }

  @FieldResolver(() => Project, {
    nullable: true,
    description: 'The project that a task was transferred to or from, if you may see it.',
  })
  async otherProject(@Ctx() ctx: Context, @Root() event: Row): Promise<Project | undefined> {
    const id = await loadOtherProjectId(ctx, event);
    return id ? loadVisibleProject(ctx, id) : undefined;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'What the subject is called now, or was when it left the project. For a task that left and was purged, its former identifier.',
  })
  async subjectName(@Ctx() ctx: Context, @Root() event: Row): Promise<string | undefined> {
    const name = await nameOfSubject(ctx, kindOf(event), event.subjectId, event.projectId);
    return name ?? loadIdentifierLeft(ctx, event);
  }

  @FieldResolver(() => [FieldChange], { description: 'The fields that it changed. Empty for a new subject.' })
  changes(@Ctx() ctx: Context, @Root() event: Row): FieldChange[] {
    const { before, after, projectId } = event;
    const hidden = [...HIDDEN_FIELDS, ...(declaredFor(ctx, kindOf(event), 'hiddenFields') ?? [])];
    return Object.entries(before ?? {})
      .filter(([field]) => !hidden.includes(field))
      .flatMap(([field, value]) => changesOf(field, value, after[field]))
      .map((change) => ({ ...change, projectId }));
  }
}

@Resolver(() => FieldChange)
export class FieldChangeResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description: 'Where `before` is an id, the name of what it stands for.',
  })
  beforeName(@Ctx() ctx: Context, @Root() change: FieldChange): Promise<string | undefined> {
    return nameOfReference(ctx, change, change.before);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Where `after` is an id, the name of what it stands for.',
  })
  afterName(@Ctx() ctx: Context, @Root() change: FieldChange): Promise<string | undefined> {
    return nameOfReference(ctx, change, change.after);
  }
}
