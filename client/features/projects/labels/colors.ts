import type { LabelColor } from '@/shared/generated/graphql.ts';

/** Mid-tones, which show on both themes. In the order that new labels get them. */
export const COLORS: Record<LabelColor, string> = {
  BLUE: '#4a8cf7',
  GREEN: '#3aa86b',
  ORANGE: '#ec8235',
  PURPLE: '#9a6ef0',
  TEAL: '#22a8b5',
  RED: '#e5534f',
  YELLOW: '#d9ad1c',
  PINK: '#e569b0',
  GRAY: '#8b8f9c',
};
