import { Arg, Ctx, Field, ID, InputType, Mutation, Resolver } from 'type-graphql';
import { MAX_BULK } from '#common/limits';
import type { Context } from '#platform/context';
import { IdArg, InputArg } from '#platform/graphql/decorators';
import { ProjectPayload } from '#features/projects/projects';
import { TaskPayload, TasksPayload } from '#features/tasks/tasks';
import { duplicateProject } from './project-duplicate.service.ts';
import { duplicateTask, duplicateTasks } from './task-duplicate.service.ts';

const WithSubtasksArg = (): ReturnType<typeof Arg> =>
  Arg('withSubtasks', () => Boolean, {
    nullable: true,
    description: 'Also copies the subtasks, at any depth.',
  });

@InputType({ description: 'How to copy a project.' })
class ProjectDuplicateInput {
  @Field(() => String, { description: 'The name of the copy, from which its key is made.' })
  name!: string;

  @Field(() => Boolean, {
    nullable: true,
    description: "Gives the original's people their roles and tasks in the copy. For its admins.",
  })
  keepMembers?: boolean | null;
}

@Resolver()
export class DuplicateResolver {
  @Mutation(() => TaskPayload, {
    description: 'Puts a copy of a task, with its files, straight after it. The payload has the copy.',
  })
  taskDuplicate(
    @Ctx() ctx: Context,
    @IdArg('The task.') id: string,
    @WithSubtasksArg() withSubtasks?: boolean,
  ): Promise<TaskPayload> {
    return duplicateTask(ctx, id, { withSubtasks });
  }

  @Mutation(() => TasksPayload, { description: 'Duplicates several tasks: all of them, or none.' })
  taskDuplicateMany(
    @Ctx() ctx: Context,
    @Arg('ids', () => [ID], { description: `Up to ${MAX_BULK} tasks, of any projects.` }) ids: string[],
    @WithSubtasksArg() withSubtasks?: boolean,
  ): Promise<TasksPayload> {
    return duplicateTasks(ctx, ids, { withSubtasks });
  }

  @Mutation(() => ProjectPayload, {
    description: "Makes a project of your own with another's columns, labels, shared views, tasks and files.",
  })
  projectDuplicate(
    @Ctx() ctx: Context,
    @IdArg('The project to copy.') id: string,
    @InputArg(ProjectDuplicateInput, 'How to copy it.') input: ProjectDuplicateInput,
  ): Promise<ProjectPayload> {
    return duplicateProject(ctx, id, input);
  }
}
