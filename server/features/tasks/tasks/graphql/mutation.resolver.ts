import { Arg, Ctx, ID, Int, Mutation, Resolver } from 'type-graphql';
import { MAX_BULK } from '#common/limits';
import type { Context } from '#platform/context';
import { IdArg, IfVersionArg, InputArg } from '#platform/graphql/decorators';
import { createTask, createTasks } from '../writing/create.service.ts';
import { deleteTask, deleteTasks, updateTask, updateTasks } from '../writing/update.service.ts';
import {
  NewTaskInput,
  SeenTaskInput,
  TaskCreateInput,
  TaskTextInput,
  TaskUpdateInput,
} from './input.types.ts';
import { TaskPayload, TasksPayload } from './task.types.ts';

export const IdsArg = (): ReturnType<typeof Arg> =>
  Arg('ids', () => [ID], { description: `Up to ${MAX_BULK} tasks, of any projects.` });

@Resolver()
export class TaskMutations {
  @Mutation(() => TaskPayload, { description: 'Adds a task to a project, at the bottom of its column.' })
  taskCreate(
    @Ctx() ctx: Context,
    @InputArg(TaskCreateInput, 'The task to add.') input: TaskCreateInput,
  ): Promise<TaskPayload> {
    return createTask(ctx, input.projectId, input);
  }

  @Mutation(() => TasksPayload, { description: 'Adds tasks in the order given: all of them, or none.' })
  taskCreateMany(
    @Ctx() ctx: Context,
    @IdArg('The project.', 'projectId') projectId: string,
    @Arg('tasks', () => [NewTaskInput], { description: `Up to ${MAX_BULK} tasks.` }) tasks: NewTaskInput[],
    @Arg('atTop', () => Boolean, {
      nullable: true,
      description: 'Puts them above the other tasks of their columns.',
    })
    atTop?: boolean,
  ): Promise<TasksPayload> {
    return createTasks(ctx, projectId, tasks, atTop ? 'top' : 'bottom');
  }

  @Mutation(() => TaskPayload, { description: 'Changes the fields that are sent, and no others.' })
  taskUpdate(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @InputArg(TaskUpdateInput, 'What to change.') input: TaskUpdateInput,
    @Arg('base', () => TaskTextInput, {
      nullable: true,
      description:
        'Merges each text into edits made since, by line and then by word. A clash is a CONFLICT, with the stored text in `extensions.current`.',
    })
    base?: TaskTextInput,
    @IfVersionArg() ifVersion?: number,
    @Arg('readAtVersion', () => Int, {
      nullable: true,
      description:
        'For a whole task that is sent back: its `version` when read. It tells which of `status` and `columnId` was changed.',
    })
    readAtVersion?: number,
    @Arg('seen', () => TaskUpdateInput, {
      nullable: true,
      description:
        'The values that the edit replaces. A field that someone has given another value since is a CONFLICT.',
    })
    seen?: TaskUpdateInput,
  ): Promise<TaskPayload> {
    return updateTask(ctx, id, input, { base, seen, ifVersion, readAtVersion });
  }

  @Mutation(() => TasksPayload, {
    description: 'Makes the same change to several tasks: all of them, or none.',
  })
  taskUpdateMany(
    @Ctx() ctx: Context,
    @IdsArg() ids: string[],
    @InputArg(TaskUpdateInput, 'What to change.') input: TaskUpdateInput,
    @Arg('seen', () => [SeenTaskInput], {
      nullable: true,
      description: 'As in `taskUpdate`. A CONFLICT names each field that clashes, as `TASK_ID.field`.',
    })
    seen?: SeenTaskInput[],
  ): Promise<TasksPayload> {
    return updateTasks(ctx, ids, input, seen);
  }

  @Mutation(() => TaskPayload, { description: 'Puts a task in the trash.' })
  taskDelete(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @IfVersionArg() ifVersion?: number,
  ): Promise<TaskPayload> {
    return deleteTask(ctx, id, ifVersion);
  }

  @Mutation(() => TasksPayload, { description: 'Puts several tasks in the trash: all of them, or none.' })
  taskDeleteMany(@Ctx() ctx: Context, @IdsArg() ids: string[]): Promise<TasksPayload> {
    return deleteTasks(ctx, ids);
  }
}
