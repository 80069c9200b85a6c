import { Eye, Frown, Heart, Laugh, PartyPopper, Rocket, ThumbsDown, ThumbsUp } from '@lucide/vue';
import { type FunctionalComponent, h } from 'vue';
import type { ReactionEmoji } from '@/shared/generated/graphql.ts';

const YELLOW = 'fill-progress/35 text-warning';
const RED = 'fill-danger/45 text-danger';
const BLUE = 'fill-accent/20 text-accent';

const drawn =
  (icon: FunctionalComponent, colours: string): FunctionalComponent =>
  () =>
    h(icon, { class: colours });

/** In the server's order. They are drawn as icons, as a device may have no font with emoji. */
export const EMOJI_ICONS: Record<ReactionEmoji, FunctionalComponent> = {
  THUMBS_UP: drawn(ThumbsUp, YELLOW),
  THUMBS_DOWN: drawn(ThumbsDown, YELLOW),
  LAUGH: drawn(Laugh, YELLOW),
  PARTY: drawn(PartyPopper, BLUE),
  SAD: drawn(Frown, YELLOW),
  HEART: drawn(Heart, RED),
  ROCKET: drawn(Rocket, BLUE),
  EYES: drawn(Eye, BLUE),
};

export const EMOJIS = Object.keys(EMOJI_ICONS) as ReactionEmoji[];
