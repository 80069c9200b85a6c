import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { IdArg, InputArg } from '#platform/graphql/decorators';
import type { Connection } from '#platform/paging/connection';
import { loadUser, User } from '#features/identity/users';
import { loadStandingToWrite, Project } from '#features/projects/projects';
import { loadTask, Task } from '#features/tasks/tasks';
import { Comment, Mention } from './comment.entity.ts';
import { commentPolicy } from './comment.policy.ts';
import { listComments } from './comment.queries.ts';
import { createComment, deleteComment, getComment, updateComment } from './comment.service.ts';
import {
  CommentConnection,
  CommentCreateInput,
  CommentListArgs,
  CommentPayload,
  CommentPermissions,
  CommentTextInput,
  CommentUpdateInput,
} from './comment.types.ts';
import { mentionsInDescription } from './description-mentions.ts';
import { excerptOf, listMentionable } from './mentions.ts';

const EXCERPT_LENGTH = 200;

@Resolver(() => Comment)
export class CommentResolver {
  @Query(() => Comment, { description: 'One comment. NOT_FOUND when you may not see it.' })
  comment(@Ctx() ctx: Context, @IdArg('The comment.') id: string): Promise<Comment> {
    return getComment(ctx, id);
  }

  @Mutation(() => CommentPayload, { description: 'Comments on a task.' })
  commentCreate(
    @Ctx() ctx: Context,
    @InputArg(CommentCreateInput, 'The comment to make.') input: CommentCreateInput,
  ): Promise<CommentPayload> {
    return createComment(ctx, input.taskId, input);
  }

  @Mutation(() => CommentPayload, { description: 'Changes the text of your own comment.' })
  commentUpdate(
    @Ctx() ctx: Context,
    @IdArg('The comment.') id: string,
    @InputArg(CommentUpdateInput, 'What to change.') input: CommentUpdateInput,
    @Arg('base', () => CommentTextInput, {
      nullable: true,
      description: 'With it, the edit is merged into any made since. CONFLICT when they clash.',
    })
    base?: CommentTextInput | null,
  ): Promise<CommentPayload> {
    return updateComment(ctx, id, input, base);
  }

  @Mutation(() => CommentPayload, {
    description: 'Deletes your own comment, or any in a project that you administer.',
  })
  commentDelete(@Ctx() ctx: Context, @IdArg('The comment.') id: string): Promise<CommentPayload> {
    return deleteComment(ctx, id);
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who wrote it, if they have an account here.' })
  author(@Ctx() ctx: Context, @Root() comment: Comment): Promise<User | undefined> | null {
    return comment.authorId ? loadUser(ctx, comment.authorId) : null;
  }

  @FieldResolver(() => Task, { description: 'The task that it is about.' })
  task(@Ctx() ctx: Context, @Root() comment: Comment): Promise<Task | undefined> {
    return loadTask(ctx, comment.taskId);
  }

  @FieldResolver(() => String, {
    description: `Its first ${EXCERPT_LENGTH} characters as plain text, with mentions as names.`,
  })
  excerpt(@Ctx() ctx: Context, @Root() comment: Comment): Promise<string> {
    return excerptOf(ctx, comment, EXCERPT_LENGTH);
  }

  @FieldResolver(() => CommentPermissions, { description: 'What you may do with the comment.' })
  async permissions(@Ctx() ctx: Context, @Root() comment: Comment): Promise<CommentPermissions> {
    const standing = await loadStandingToWrite(ctx, found(await loadTask(ctx, comment.taskId)).projectId);
    return {
      update: commentPolicy.canUpdate(standing, comment, ctx.actor.id),
      delete: commentPolicy.canDelete(standing, comment, ctx.actor.id),
    };
  }
}

@Resolver(() => Mention)
export class MentionResolver {
  @FieldResolver(() => User, { nullable: true, description: 'The person, while they have an account.' })
  user(@Ctx() ctx: Context, @Root() mention: Mention): Promise<User | undefined> {
    return loadUser(ctx, mention.userId);
  }
}

@Resolver(() => Task)
export class TaskCommentsResolver {
  @FieldResolver(() => CommentConnection, { description: "The task's comments, oldest first." })
  comments(
    @Ctx() ctx: Context,
    @Root() task: Task,
    @Args(() => CommentListArgs) args: CommentListArgs,
  ): Connection<Comment> {
    return listComments(ctx, task.id, args);
  }

  @FieldResolver(() => [Mention], { description: 'Whom the `@handles` in the description stand for.' })
  mentions(@Ctx() ctx: Context, @Root() task: Task): Promise<Mention[]> {
    return mentionsInDescription(ctx, task);
  }
}

@Resolver(() => Project)
export class ProjectMentionsResolver {
  @FieldResolver(() => [Mention], {
    description: 'Everyone whom a text here can mention, by name, each with a handle that fits only them.',
  })
  mentionable(@Ctx() ctx: Context, @Root() project: Project): Promise<Mention[]> {
    return listMentionable(ctx, project.id);
  }
}
