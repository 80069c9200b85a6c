import { publicUrlOf } from '#platform/config/settings';
import type { Context } from '#platform/context';

/** The token is the fragment, which a browser sends to no server and so to no log. */
export const linkWith = ({ runtime }: Context, token: string): string =>
  `${publicUrlOf(runtime.settings)}/invitation#${token}`;
