import { isOffline } from '@/shared/api/connection.ts';
import { explain } from '@/shared/api/failure.ts';
import { send } from '@/shared/api/mutate.ts';
import { eraseAccount } from '@/shared/device/account.ts';
import {
  LoginDocument,
  type LoginInput,
  LogoutDocument,
  RefreshDocument,
  RegisterDocument,
  type RegisterInput,
} from '@/shared/generated/graphql.ts';
import { device } from '@/shared/outbox/store.ts';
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
      session.start((await send(LoginDocument, { input })).login);
    },
    async register(input) {
      session.start((await send(RegisterDocument, { input })).register);
    },
    async refresh() {
      const before = session.token;
      const { refresh } = await send(RefreshDocument, {});
      if (session.token === before) session.start(refresh);
    },
    async logout() {
      const leaving = device.value;
      // Without a connection, its tokens are erased here, and the sign-in is left to run out.
      if (!isOffline.value) {
        await send(LogoutDocument, {}).catch((error: unknown) => {
          if (!['UNAUTHENTICATED', 'NETWORK'].includes(explain(error).code)) throw error;
        });
      }
      if (leaving) eraseAccount(leaving);
      session.end();
    },
  };
}
