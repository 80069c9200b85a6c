import { Arg, Ctx, Field, FieldResolver, Int, Mutation, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '#platform/context';
import { IdArg } from '#platform/graphql/decorators';
import { Comment, CommentPayload } from '#features/discussion/comments';
import { loadUser, User } from '#features/identity/users';
import { type Emoji, ReactionEmoji } from './emoji.ts';
import { loadReactions, type ReactionGroup, setReaction } from './reaction.service.ts';

const EmojiArg = (): ReturnType<typeof Arg> =>
  Arg('emoji', () => ReactionEmoji, { description: 'The emoji.' });

@ObjectType({ description: 'All who reacted to a comment with one emoji.', simpleResolvers: true })
class Reaction {
  @Field(() => ReactionEmoji, { description: 'The emoji.' })
  emoji!: Emoji;

  @Field(() => Int, { description: 'How many they are.' })
  count!: number;

  @Field(() => [String], { description: 'The names of those who have no account here, as after an import.' })
  otherNames!: string[];
}

@Resolver(() => Reaction)
export class ReactionResolver {
  @FieldResolver(() => [User], { description: 'Those who have an account, earliest first.' })
  async users(@Ctx() ctx: Context, @Root() { userIds }: ReactionGroup): Promise<User[]> {
    const users = await Promise.all(userIds.map((id) => loadUser(ctx, id)));
    return users.filter((user) => user !== undefined);
  }
}

@Resolver(() => Comment)
export class CommentReactionsResolver {
  @FieldResolver(() => [Reaction], { description: 'One for each emoji that someone has reacted with.' })
  reactions(@Ctx() ctx: Context, @Root() comment: Comment): Promise<ReactionGroup[]> {
    return loadReactions(ctx, comment.id);
  }

  @Mutation(() => CommentPayload, { description: 'Reacts to a comment. Doing so again changes nothing.' })
  commentReactionAdd(
    @Ctx() ctx: Context,
    @IdArg('The comment.') id: string,
    @EmojiArg() emoji: Emoji,
  ): Promise<CommentPayload> {
    return setReaction(ctx, id, emoji, true);
  }

  @Mutation(() => CommentPayload, { description: 'Takes back your reaction, if you have given it.' })
  commentReactionRemove(
    @Ctx() ctx: Context,
    @IdArg('The comment.') id: string,
    @EmojiArg() emoji: Emoji,
  ): Promise<CommentPayload> {
    return setReaction(ctx, id, emoji, false);
  }
}
