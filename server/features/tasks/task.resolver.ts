import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/context.ts';
import { IdArg } from '../../platform/graphql/decorators.ts';
import type { Connection } from '../../platform/paging/connection.ts';
import { loadProject, loadStanding, Project } from '../projects/index.ts';
import { loadUser, User } from '../users/index.ts';
import { Task } from './task.entity.ts';
import { TaskConnection, TaskListArgs } from './task.list-types.ts';
import { taskPolicy } from './task.policy.ts';
import { getTask, listTasks, listTasksOfProject } from './task.reads.ts';
import { createTask, deleteTask, updateTask } from './task.service.ts';
import { TaskCreateInput, TaskPayload, TaskPermissions, TaskUpdateInput } from './task.types.ts';

@Resolver(() => Task)
export class TaskResolver {
  @Query(() => Task, { description: 'One task. NOT_FOUND when you may not see it.' })
  task(@Ctx() ctx: Context, @IdArg('The task.') id: string): Promise<Task> {
    return getTask(ctx, id);
  }

  @Query(() => TaskConnection, { description: 'The tasks of all the projects that you may see.' })
  tasks(@Ctx() ctx: Context, @Args(() => TaskListArgs) args: TaskListArgs): Connection<Task> {
    return listTasks(ctx, args);
  }

  @Mutation(() => TaskPayload, { description: 'Adds a task to a project.' })
  async taskCreate(
    @Ctx() ctx: Context,
    @Arg('input', () => TaskCreateInput, { description: 'The task to add.' }) input: TaskCreateInput,
  ): Promise<TaskPayload> {
    return { task: await createTask(ctx, input.projectId, input) };
  }

  @Mutation(() => TaskPayload, { description: 'Changes the fields that are sent, and no others.' })
  async taskUpdate(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @Arg('input', () => TaskUpdateInput, { description: 'What to change.' }) input: TaskUpdateInput,
  ): Promise<TaskPayload> {
    return { task: await updateTask(ctx, id, input) };
  }

  @Mutation(() => TaskPayload, { description: 'Deletes a task.' })
  async taskDelete(@Ctx() ctx: Context, @IdArg('The task.') id: string): Promise<TaskPayload> {
    return { task: await deleteTask(ctx, id) };
  }

  @FieldResolver(() => Project, { description: 'The project that the task is in.' })
  project(@Ctx() ctx: Context, @Root() task: Task): Promise<Project | undefined> {
    return loadProject(ctx, task.projectId);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who is to do the task.' })
  assignee(@Ctx() ctx: Context, @Root() task: Task): Promise<User | undefined> | null {
    return task.assigneeId ? loadUser(ctx, task.assigneeId) : null;
  }

  @FieldResolver(() => User, { description: 'Who made the task.' })
  creator(@Ctx() ctx: Context, @Root() task: Task): Promise<User | undefined> {
    return loadUser(ctx, task.creatorId);
  }

  @FieldResolver(() => TaskPermissions, { description: 'What you may do with the task.' })
  async permissions(@Ctx() ctx: Context, @Root() task: Task): Promise<TaskPermissions> {
    const standing = await loadStanding(ctx, task.projectId);
    return {
      update: taskPolicy.canUpdate(standing),
      delete: taskPolicy.canDelete(standing, task, ctx.actor.id),
    };
  }
}

@Resolver(() => Project)
export class ProjectTasksResolver {
  @FieldResolver(() => TaskConnection, { description: "The project's tasks." })
  tasks(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Args(() => TaskListArgs) args: TaskListArgs,
  ): Connection<Task> {
    return listTasksOfProject(ctx, project.id, args);
  }
}
