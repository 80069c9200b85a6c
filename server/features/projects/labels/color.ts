import { enumType } from '#platform/graphql/decorators';

export const COLORS = ['blue', 'green', 'orange', 'purple', 'teal', 'red', 'yellow', 'pink', 'gray'] as const;
export type Color = (typeof COLORS)[number];

export const LabelColor = enumType<Color>(
  'LabelColor',
  'A hue, which each theme shows in a shade of its own.',
  Object.fromEntries(COLORS.map((color) => [color, `A shade of ${color}.`])) as Record<Color, string>,
);
