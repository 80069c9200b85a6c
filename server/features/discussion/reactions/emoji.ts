import { enumType } from '#platform/graphql/decorators';
import { oneOf } from '#platform/validation';

/** In the order that they are shown in. */
export const EMOJIS = [
  'thumbs_up',
  'thumbs_down',
  'laugh',
  'party',
  'sad',
  'heart',
  'rocket',
  'eyes',
] as const;
export type Emoji = (typeof EMOJIS)[number];

export const emoji = oneOf(EMOJIS);

export const ReactionEmoji = enumType<Emoji>('ReactionEmoji', 'What one can react to a comment with.', {
  thumbs_up: '👍',
  thumbs_down: '👎',
  laugh: '😄',
  party: '🎉',
  sad: '🙁',
  heart: '❤️',
  rocket: '🚀',
  eyes: '👀',
});
