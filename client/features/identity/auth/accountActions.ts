import { BookOpen, Braces, LogOut, Monitor, Moon, Sun } from '@lucide/vue';
import { computed, ref } from 'vue';
import { summaryOf } from '@/shared/api/failure.ts';
import { t } from '@/shared/i18n.ts';
import { entries } from '@/shared/outbox/store.ts';
import { type Theme, useTheme } from '@/shared/theme.ts';
import { useToasts } from '@/shared/toasts.ts';
import type { Action } from '@/shared/ui/option.ts';
import { useAuth } from './useAuth.ts';

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

export const unsentCount = computed(() => entries.value.filter(({ answer }) => !answer).length);
/** Signing out would erase changes that the server does not have. */
export const isAskingToSignOut = ref(false);

const openPage = (path: string): unknown => window.open(new URL(path, document.baseURI), '_blank');

function signOut(): void {
  isAskingToSignOut.value = unsentCount.value > 0;
  if (isAskingToSignOut.value) return;
  useAuth()
    .logout()
    .catch((error: unknown) =>
      useToasts().show({ text: t('auth.signOutFailed', { reason: summaryOf(error) }), isError: true }),
    );
}

/** For the account's menu and the palette. */
export const accountActions = (): Action[] => [
  ...Object.entries(THEME_ICONS).map(([name, icon]) => ({
    label: t(`theme.${name}`),
    icon,
    checked: useTheme().choice === name,
    run: () => (useTheme().choice = name as Theme),
  })),
  { label: t('auth.restDocs'), icon: BookOpen, run: () => openPage('api/docs') },
  { label: t('auth.playground'), icon: Braces, run: () => openPage('graphql') },
  { label: t('auth.signOut'), icon: LogOut, run: signOut },
];
