import type { Feature } from '#platform/feature';
import { nameOfComment } from '#features/discussion/comments';
import { subjectKinds } from '#features/projects/projects';
import { CommentReaction } from './reaction.entity.ts';
import { CommentReactionsResolver, ReactionResolver } from './reaction.resolver.ts';
import { reactionRoutes } from './reaction.routes.ts';
import { reverseReaction } from './reaction.undo.ts';

export const reactions: Feature = {
  entities: [CommentReaction],
  resolvers: [ReactionResolver, CommentReactionsResolver],
  routes: reactionRoutes,
  extensions: [
    // The subject is the comment, and the one field is `emoji`.
    subjectKinds.add({
      kind: 'reaction',
      verbs: ['added', 'removed'],
      nameOf: nameOfComment,
      isQuiet: true,
      undo: reverseReaction,
    }),
  ],
};

export type { CommentReaction };
export { type Emoji, emoji } from './emoji.ts';
