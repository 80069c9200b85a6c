import type { Color } from '#features/projects/labels';

/** Each colour takes the hues below its limit, in degrees. */
const HUES: [limit: number, color: Color][] = [
  [15, 'red'],
  [42, 'orange'],
  [70, 'yellow'],
  [160, 'green'],
  [195, 'teal'],
  [250, 'blue'],
  [295, 'purple'],
  [345, 'pink'],
  [360, 'red'],
];

const BY_NAME = new Map<string, Color>([
  ...HUES.map(([, color]) => [color, color] as const),
  ['sky', 'teal'],
  ['lime', 'green'],
  ['black', 'gray'],
]);

/** The nearest to a hex code, or to one of Trello's names such as `yellow_dark`. */
export function colorOf(text: string): Color | undefined {
  const channels = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(text);
  if (!channels) return BY_NAME.get(text.toLowerCase().replace(/_(dark|light)$/, ''));
  const [red = 0, green = 0, blue = 0] = channels.slice(1).map((hex) => parseInt(hex, 16));
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 24) return 'gray';
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const hue = ((angle * 180) / Math.PI + 360) % 360;
  return HUES.find(([limit]) => hue < limit)?.[1];
}
