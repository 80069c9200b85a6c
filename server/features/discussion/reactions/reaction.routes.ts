import { z } from 'zod';
import { graphql } from '#generated';
import type { ReactionEmoji, RestReactionFragment } from '#generated/graphql';
import { route, toGraphqlEnum, toRestEnum } from '#platform/rest/route';
import { parse } from '#platform/validation';
import { restUser } from '#features/identity/users';
import { emoji, EMOJIS } from './emoji.ts';

const tag = 'Comments';

const restReaction = z
  .object({
    emoji,
    count: z.int(),
    users: z.array(restUser),
    other_names: z.array(z.string()).describe('Of those who have no account here.'),
  })
  .meta({ id: 'Reaction', examples: [{ emoji: 'heart', count: 1, users: [], other_names: ['Ana Ortiz'] }] });

const restReactions = z.object({ reactions: z.array(restReaction) });

graphql(`
  fragment RestReaction on Reaction {
    emoji
    count
    users {
      ...RestUser
    }
    other_names: otherNames
  }
`);

const toRestReactions = (comment: { reactions: RestReactionFragment[] }): z.output<typeof restReactions> => ({
  reactions: comment.reactions.map((reaction) => ({ ...reaction, emoji: toRestEnum(reaction.emoji) })),
});

const pathInput = z.object({ id: z.string(), emoji: z.enum(EMOJIS, `must be one of ${EMOJIS.join(', ')}`) });

function variables({ params }: { params: object }): { id: string; emoji: ReactionEmoji } {
  const named = parse(pathInput, params);
  return { id: named.id, emoji: toGraphqlEnum(named.emoji) };
}

export const reactionRoutes = [
  route({
    method: 'GET',
    path: '/api/comments/{id}/reactions',
    name: 'listReactions',
    tag,
    summary: 'List who reacted to a comment, by emoji',
    response: restReactions,
    operation: graphql(`
      query ListReactions($id: ID!) {
        comment(id: $id) {
          reactions {
            ...RestReaction
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ comment }) => toRestReactions(comment),
  }),
  route({
    method: 'PUT',
    path: '/api/comments/{id}/reactions/{emoji}',
    name: 'addReaction',
    tag,
    summary: `React to a comment with one of ${EMOJIS.join(', ')}`,
    response: restReactions,
    operation: graphql(`
      mutation AddReaction($id: ID!, $emoji: ReactionEmoji!) {
        commentReactionAdd(id: $id, emoji: $emoji) {
          changeId
          comment {
            reactions {
              ...RestReaction
            }
          }
        }
      }
    `),
    variables,
    reply: ({ commentReactionAdd }) => toRestReactions(commentReactionAdd.comment),
  }),
  route({
    method: 'DELETE',
    path: '/api/comments/{id}/reactions/{emoji}',
    name: 'removeReaction',
    tag,
    summary: 'Take back your reaction',
    operation: graphql(`
      mutation RemoveReaction($id: ID!, $emoji: ReactionEmoji!) {
        commentReactionRemove(id: $id, emoji: $emoji) {
          changeId
        }
      }
    `),
    variables,
  }),
];
