import { cache } from '@/shared/api/cache.ts';
import {
  AddReactionDocument,
  MeDocument,
  type ReactionEmoji,
  type ReactionsFragment,
  ReactionsFragmentDoc,
  RemoveReactionDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change, KindParts } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { useSession } from '@/shared/session.ts';
import { announce } from '@/shared/undo/useUndo.ts';
import { EMOJIS } from './emojis.ts';

/** `id` is the comment's. */
interface Detail {
  id: string;
  emoji: ReactionEmoji;
}

const NOBODY = { __typename: 'Reaction' as const, users: [], otherNames: [] };

const reacting = (isOn: boolean): KindParts<Detail, unknown, Detail> => ({
  variables: ({ detail }) => detail,
  show({ detail }) {
    const me = cache.readQuery({ query: MeDocument })?.me;
    const stored = { id: `Comment:${detail.id}`, fragment: ReactionsFragmentDoc, fragmentName: 'Reactions' };
    cache.updateFragment(stored, (comment) => {
      if (!comment || !me || hasReacted(comment, detail.emoji) === isOn) return undefined;
      const reactions = EMOJIS.map((emoji) => {
        const known = comment.reactions.find((each) => each.emoji === emoji) ?? { ...NOBODY, emoji };
        if (emoji !== detail.emoji) return known;
        return {
          ...known,
          users: isOn ? [...known.users, me] : known.users.filter(({ id }) => id !== me.id),
        };
      });
      return {
        ...comment,
        reactions: reactions.filter(({ users, otherNames }) => users.length + otherNames.length > 0),
      };
    });
  },
  needsSubject: false,
});

const add = changeKind({ name: 'reaction.add', operation: AddReactionDocument, ...reacting(true) });
const remove = changeKind({ name: 'reaction.remove', operation: RemoveReactionDocument, ...reacting(false) });

export const kinds = [add, remove];

export const hasReacted = ({ reactions }: ReactionsFragment, emoji: ReactionEmoji): boolean =>
  reactions.some((each) => each.emoji === emoji && each.users.some(({ id }) => id === useSession().userId));

export function toggleReaction(
  taskId: string,
  comment: ReactionsFragment,
  emoji: ReactionEmoji,
): Promise<void> {
  const isOn = !hasReacted(comment, emoji);
  const label = t(isOn ? 'reactions.added' : 'reactions.removed', { emoji: t(`reactions.emojis.${emoji}`) });
  const made = (): Omit<Change<Detail>, 'kind'> => ({
    detail: { id: comment.id, emoji },
    label,
    taskIds: [taskId],
  });
  return announce(isOn ? enqueue(add, made) : enqueue(remove, made));
}
