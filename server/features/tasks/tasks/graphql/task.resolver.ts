import type { GraphQLResolveInfo } from 'graphql';
import { Args, Ctx, FieldResolver, ID, Info, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { IdArg, Needs } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { loadUser, User } from '#features/identity/users';
import { Column, loadColumn } from '#features/projects/columns';
import { Label, loadLabelsById } from '#features/projects/labels';
import { loadProject, loadStandingToWrite, Project } from '#features/projects/projects';
import { getTask, listMyTasks, listTasks, listTasksOfProject } from '../reading/read.service.ts';
import { loadOutline, loadTask } from '../reading/task.queries.ts';
import { Task } from '../task.entity.ts';
import { taskPolicy } from '../task.policy.ts';
import { TaskConnection, TaskListArgs } from './list.types.ts';
import { withNeededColumns } from './selection.ts';
import { TaskPermissions } from './task.types.ts';

/** Both are always in one project, but they may have moved out of the reader's sight since the subtask was read. */
const isShownAsParent = <Parent extends Pick<Task, 'projectId' | 'trashedAt'>>(
  parent: Parent | undefined,
  task: Task,
): parent is Parent => parent?.projectId === task.projectId && !parent.trashedAt;

@Resolver(() => Task)
export class TaskResolver {
  @Query(() => Task, { description: 'One task. NOT_FOUND when you may not see it.' })
  task(@Ctx() ctx: Context, @IdArg('The task.') id: string): Promise<Task> {
    return getTask(ctx, id);
  }

  @Query(() => TaskConnection, {
    description: 'The tasks of all the projects that you may see, newest first.',
  })
  tasks(
    @Ctx() ctx: Context,
    @Args(() => TaskListArgs) args: TaskListArgs,
    @Info() info: GraphQLResolveInfo,
  ): Promise<Connection<Task>> {
    return listTasks(ctx, withNeededColumns(args, info));
  }

  @Query(() => TaskConnection, { description: 'What is assigned to you and not done, soonest due first.' })
  myTasks(
    @Ctx() ctx: Context,
    @Args(() => TaskListArgs) args: TaskListArgs,
    @Info() info: GraphQLResolveInfo,
  ): Connection<Task> {
    return listMyTasks(ctx, withNeededColumns(args, info));
  }

  @Needs('projectId', 'number')
  @FieldResolver(() => String, { description: "The project's key and the task's number, such as `WEB-42`." })
  identifier(@Ctx() ctx: Context, @Root() task: Task): string | Promise<string> {
    const identifierIn = (project: Project | undefined): string => `${found(project).key}-${task.number}`;
    const project = loadProject.peek(ctx, task.projectId);
    return project ? identifierIn(project) : loadProject(ctx, task.projectId).then(identifierIn);
  }

  @Needs('columnId')
  @FieldResolver(() => Column, { description: 'The column that the task is in.' })
  column(@Ctx() ctx: Context, @Root() task: Task): Promise<Column | undefined> {
    return loadColumn(ctx, task.columnId);
  }

  @Needs('projectId')
  @FieldResolver(() => Project, { description: 'The project that the task is in.' })
  project(@Ctx() ctx: Context, @Root() task: Task): Promise<Project | undefined> {
    return loadProject(ctx, task.projectId);
  }

  @Needs('assigneeId')
  @FieldResolver(() => User, { nullable: true, description: 'Who is to do the task.' })
  assignee(@Ctx() ctx: Context, @Root() task: Task): Promise<User | undefined> | null {
    return task.assigneeId ? loadUser(ctx, task.assigneeId) : null;
  }

  @Needs('creatorId')
  @FieldResolver(() => User, { description: 'Who made the task.' })
  creator(@Ctx() ctx: Context, @Root() task: Task): Promise<User | undefined> {
    return loadUser(ctx, task.creatorId);
  }

  @Needs('labelIds')
  @FieldResolver(() => [Label], { description: 'Its labels, by name.' })
  labels(@Ctx() ctx: Context, @Root() task: Task): Promise<Label[]> | [] {
    return task.labelIds.length > 0 ? loadLabelsById(ctx, task.labelIds) : [];
  }

  @Needs('parentId', 'projectId')
  @FieldResolver(() => Task, {
    nullable: true,
    description: 'The task that this is a subtask of, unless that is in the trash.',
  })
  parent(@Ctx() ctx: Context, @Root() task: Task): Promise<Task | null> | null {
    return task.parentId
      ? loadTask(ctx, task.parentId).then((parent) => (isShownAsParent(parent, task) ? parent : null))
      : null;
  }

  @Needs('parentId', 'projectId')
  @FieldResolver(() => ID, { nullable: true, description: 'The id of `parent`.' })
  parentId(@Ctx() ctx: Context, @Root() task: Task): Promise<string | null> | null {
    const { parentId } = task;
    if (!parentId) return null;
    return loadOutline(ctx, parentId).then((parent) => (isShownAsParent(parent, task) ? parentId : null));
  }

  @Needs('projectId', 'creatorId')
  @FieldResolver(() => TaskPermissions, { description: 'What you may do with the task.' })
  async permissions(@Ctx() ctx: Context, @Root() task: Task): Promise<TaskPermissions> {
    const standing = await loadStandingToWrite(ctx, task.projectId);
    return {
      update: taskPolicy.canUpdate(standing),
      delete: taskPolicy.canDelete(standing, task, ctx.actor.id),
    };
  }
}

@Resolver(() => Project)
export class ProjectTasksResolver {
  @FieldResolver(() => TaskConnection, { description: "The project's tasks, newest first." })
  tasks(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Args(() => TaskListArgs) args: TaskListArgs,
    @Info() info: GraphQLResolveInfo,
  ): Connection<Task> {
    return listTasksOfProject(ctx, project.id, withNeededColumns(args, info));
  }
}
