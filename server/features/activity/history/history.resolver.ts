import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { SearchArgs } from '#platform/graphql/connection-types';
import { PARENT_ID } from '#platform/loaders';
import type { Connection } from '#platform/paging/connection';
import { Project } from '#features/projects/projects';
import { Task } from '#features/tasks/tasks';
import { listEvents } from './event.queries.ts';
import { type Event, EventConnection } from './event.types.ts';

@Resolver(() => Project)
export class ProjectHistoryResolver {
  @FieldResolver(() => EventConnection, {
    description: 'What happened here, newest first. `search` picks the tasks.',
  })
  history(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Connection<Event> {
    return listEvents(ctx, project.id, sql`e.project_id = ${PARENT_ID}`, args);
  }
}

@Resolver(() => Task)
export class TaskHistoryResolver {
  @FieldResolver(() => EventConnection, {
    description: 'What happened to the task and its parts, newest first.',
  })
  history(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Args(() => SearchArgs) args: SearchArgs,
  ): Connection<Event> {
    // What happened to it in another project is for the people there.
    const scope = sql`e.task_id = ${PARENT_ID} and e.project_id = (select project_id from tasks where id = ${PARENT_ID})`;
    return listEvents(ctx, task.id, scope, args);
  }
}
