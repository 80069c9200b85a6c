<script setup lang="ts">
import { BookOpen, Braces, ChevronsUpDown, LogOut, Monitor, Moon, Sun } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import { useMe, UserAvatar } from '@/features/identity/users/index.ts';
import { summaryOf } from '@/shared/api/failure.ts';
import { t } from '@/shared/i18n.ts';
import { entries } from '@/shared/outbox/store.ts';
import { type Theme, useTheme } from '@/shared/theme.ts';
import { useToasts } from '@/shared/toasts.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import type { Action } from '@/shared/ui/option.ts';
import { useAuth } from './useAuth.ts';

const ConfirmDialog = defineAsyncComponent(() => import('@/shared/ui/ConfirmDialog.vue'));

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

const me = useMe();
const theme = useTheme();
const toasts = useToasts();
const { logout } = useAuth();

const openPage = (path: string): unknown => window.open(new URL(path, document.baseURI), '_blank');

const unsent = computed(() => entries.value.filter(({ answer }) => !answer).length);
const isAsking = ref(false);

function signOut(): void {
  isAsking.value = unsent.value > 0;
  if (isAsking.value) return;
  logout().catch((error: unknown) =>
    toasts.show({ text: t('auth.signOutFailed', { reason: summaryOf(error) }), isError: true }),
  );
}

const actions = computed((): Action[] => [
  ...Object.entries(THEME_ICONS).map(([name, icon]) => ({
    label: t(`theme.${name}`),
    icon,
    checked: theme.choice === name,
    run: () => (theme.choice = name as Theme),
  })),
  { label: t('auth.restDocs'), icon: BookOpen, run: () => openPage('api/docs') },
  { label: t('auth.playground'), icon: Braces, run: () => openPage('graphql') },
  { label: t('auth.signOut'), icon: LogOut, run: signOut },
]);
</script>

<template>
  <ActionMenu
    class="button-value h-10 gap-2.5"
    :label="$t('auth.account', { name: me?.name })"
    :actions="actions"
  >
    <UserAvatar :person="me" class="-mx-0.5" />
    <span dir="auto" class="flex-1 truncate text-start font-medium">{{ me?.name }}</span>
    <ChevronsUpDown class="size-3.5 text-muted" />
  </ActionMenu>
  <ConfirmDialog
    v-if="isAsking"
    :title="$t('auth.signOut')"
    :hint="$t('auth.unsentChanges', unsent)"
    :action="$t('auth.signOutAnyway')"
    :run="logout"
    @close="isAsking = false"
  />
</template>
