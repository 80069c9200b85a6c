import { explain } from '@/shared/api/failure.ts';
import { send } from '@/shared/api/mutate.ts';
import { forgetAllDrafts } from '@/shared/drafts.ts';
import {
  LoginDocument,
  type LoginInput,
  LogoutDocument,
  RefreshDocument,
  RegisterDocument,
  type RegisterInput,
} from '@/shared/generated/graphql.ts';
import { useSession } from '@/shared/session.ts';

interface Auth {
  login: (input: LoginInput) => Promise<void>;
  register: (input: RegisterInput) => Promise<void>;
  refresh: () => Promise<void>;
  logout: () => Promise<void>;
}

/** Changes the token. The app follows the token to the right page by itself. */
export function useAuth(): Auth {
  const session = useSession();
  return {
    async login(input) {
      session.token = (await send(LoginDocument, { input })).login.token;
    },
    async register(input) {
      session.token = (await send(RegisterDocument, { input })).register.token;
    },
    async refresh() {
      const before = session.token;
      const { token } = (await send(RefreshDocument, {})).refresh;
      if (session.token === before) session.token = token;
    },
    async logout() {
      await send(LogoutDocument, {}).catch((error: unknown) => {
        if (explain(error).code !== 'UNAUTHENTICATED') throw error;
      });
      forgetAllDrafts();
      session.token = null;
    },
  };
}
