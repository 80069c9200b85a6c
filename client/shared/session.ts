import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed } from 'vue';

/** The sign-in. It lives in local storage, so it survives a reload and is the same in every tab. */
export const useSession = defineStore('session', () => {
  const token = useLocalStorage<string | null>('taskflow.token', null, { flush: 'sync' });
  const claims = computed(() => claimsOf(token.value));
  return {
    token,
    userId: computed(() => claims.value?.sub),
    issuedAt: computed(() => (claims.value?.iat ?? 0) * 1000),
    isSignedIn: computed(() => claims.value !== undefined),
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
