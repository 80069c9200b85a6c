import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg, IfVersionArg, InputArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { searchOf } from '#platform/validation';
import { loadUser, User } from '#features/identity/users';
import { Project } from './project.entity.ts';
import { projectPolicy } from './project.policy.ts';
import { loadCollaborators } from './project.queries.ts';
import {
  createProject,
  deleteProject,
  getProject,
  listProjects,
  setArchived,
  updateProject,
} from './project.service.ts';
import {
  ProjectConnection,
  ProjectCreateInput,
  ProjectListArgs,
  ProjectPayload,
  ProjectPermissions,
  ProjectTextInput,
  ProjectUpdateInput,
} from './project.types.ts';
import { loadStanding, loadStandingToWrite } from './standing.ts';

@Resolver(() => Project)
export class ProjectResolver {
  @Query(() => Project, { description: 'One project. NOT_FOUND when you may not see it.' })
  project(@Ctx() ctx: Context, @IdArg('The project.') id: string): Promise<Project> {
    return getProject(ctx, id);
  }

  @Query(() => ProjectConnection, { description: 'The projects that you own or work in, newest first.' })
  projects(@Ctx() ctx: Context, @Args(() => ProjectListArgs) args: ProjectListArgs): Connection<Project> {
    return listProjects(ctx, args);
  }

  @Mutation(() => ProjectPayload, { description: 'Makes a project that you own.' })
  projectCreate(
    @Ctx() ctx: Context,
    @InputArg(ProjectCreateInput, 'The project to make.') input: ProjectCreateInput,
  ): Promise<ProjectPayload> {
    return createProject(ctx, input);
  }

  @Mutation(() => ProjectPayload, { description: 'Changes a project that you own, or hands it over.' })
  projectUpdate(
    @Ctx() ctx: Context,
    @IdArg('The project.') id: string,
    @InputArg(ProjectUpdateInput, 'What to change.') input: ProjectUpdateInput,
    @Arg('base', () => ProjectTextInput, { nullable: true, description: 'Merges texts, as in `taskUpdate`.' })
    base?: ProjectTextInput,
    @IfVersionArg() ifVersion?: number,
  ): Promise<ProjectPayload> {
    return updateProject(ctx, id, input, { base, ifVersion });
  }

  @Mutation(() => ProjectPayload, {
    description: 'Puts a project that you own in the trash, with its tasks.',
  })
  projectDelete(
    @Ctx() ctx: Context,
    @IdArg('The project.') id: string,
    @IfVersionArg() ifVersion?: number,
  ): Promise<ProjectPayload> {
    return deleteProject(ctx, id, ifVersion);
  }

  @Mutation(() => ProjectPayload, {
    description: 'Archives a project that you administer, which makes it read-only.',
  })
  projectArchive(@Ctx() ctx: Context, @IdArg('The project.') id: string): Promise<ProjectPayload> {
    return setArchived(ctx, id, true);
  }

  @Mutation(() => ProjectPayload, { description: 'Brings back an archived project that you administer.' })
  projectUnarchive(@Ctx() ctx: Context, @IdArg('The project.') id: string): Promise<ProjectPayload> {
    return setArchived(ctx, id, false);
  }

  @FieldResolver(() => User, { description: 'Who owns the project.' })
  owner(@Ctx() ctx: Context, @Root() project: Project): Promise<User | undefined> {
    return loadUser(ctx, project.ownerId);
  }

  @FieldResolver(() => [User], {
    description: 'Everyone who may see the project, by name.',
  })
  collaborators(
    @Ctx() ctx: Context,
    @Root() project: Project,
    @Arg('search', () => String, { nullable: true, description: 'Words in the name or email.' })
    search?: string,
  ): Promise<User[]> {
    return loadCollaborators(ctx, project.id, searchOf({ search }));
  }

  @FieldResolver(() => ProjectPermissions, { description: 'What you may do here.' })
  async permissions(@Ctx() ctx: Context, @Root() project: Project): Promise<ProjectPermissions> {
    const [standing, toWrite] = await Promise.all([
      loadStanding(ctx, project.id),
      loadStandingToWrite(ctx, project.id),
    ]);
    return {
      comment: projectPolicy.canComment(toWrite),
      contribute: projectPolicy.canContribute(toWrite),
      administer: projectPolicy.canAdminister(toWrite),
      manageAccess: projectPolicy.canAdminister(standing),
      archive: projectPolicy.canArchive(standing),
      update: projectPolicy.canUpdate(toWrite),
      delete: projectPolicy.canDelete(standing),
    };
  }
}
