import type { Context } from './context.ts';
import { ensure, forbidden } from './errors.ts';

export interface Needs {
  /** A person's own sign-in, not an API token. */
  signIn?: boolean;
  writing?: boolean;
}

/** Refuses nobody with UNAUTHENTICATED, and an API token that may not do this with FORBIDDEN. */
export function ensureAdmitted({ actor: { apiToken } }: Context, { signIn, writing }: Needs): void {
  ensure(!(signIn && apiToken), () => forbidden('an API token cannot do this; sign in instead'));
  ensure(!(writing && apiToken?.readOnly), () => forbidden('this API token is read-only'));
}
