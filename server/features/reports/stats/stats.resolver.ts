import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { loadUser, User } from '#features/identity/users';
import { Project } from '#features/projects/projects';
import { statsOf } from './stats.service.ts';
import { AssigneeCount, ProjectStats, type StatsOfProject } from './stats.types.ts';

@Resolver(() => Project)
export class ProjectStatsResolver {
  @FieldResolver(() => ProjectStats, { description: 'Counts of the tasks, and the figures of the charts.' })
  async stats(@Ctx() ctx: Context, @Root() project: Project): Promise<StatsOfProject> {
    return Object.assign(await statsOf(ctx, project.id), { projectId: project.id });
  }
}

@Resolver(() => AssigneeCount)
export class AssigneeCountResolver {
  @FieldResolver(() => User, { nullable: true, description: 'The person, or null for the unassigned tasks.' })
  assignee(@Ctx() ctx: Context, @Root() row: AssigneeCount): Promise<User | undefined> | null {
    return row.assigneeId ? loadUser(ctx, row.assigneeId) : null;
  }
}
