import { useStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';

/** The sign-in. It lives in local storage, so it survives a reload and is the same in every tab. */
export const useSession = defineStore('session', () => {
  const token = useStorage<string | null>('taskflow.token', null, undefined, { flush: 'sync' });
  /** Gets a new token once that has expired. */
  const refreshToken = useStorage<string | null>('taskflow.refreshToken', null, undefined, { flush: 'sync' });
  const claims = computed(() => claimsOf(token.value));

  function start(tokens: { token: string | null; refreshToken: string | null }): void {
    refreshToken.value = tokens.refreshToken;
    token.value = tokens.token;
  }

  return {
    token,
    refreshToken,
    userId: computed(() => claims.value?.sub),
    issuedAt: computed(() => (claims.value?.iat ?? 0) * 1000),
    isSignedIn: computed(() => claims.value !== undefined),
    start,
    end: (): void => start({ token: null, refreshToken: null }),
  };
});

function claimsOf(token: string | null): { sub: string; iat: number } | undefined {
  try {
    const payload = token?.split('.')[1] ?? '';
    return JSON.parse(atob(payload.replaceAll('-', '+').replaceAll('_', '/'))) as {
      sub: string;
      iat: number;
    };
  } catch {
    return undefined;
  }
}
