<script setup lang="ts">
import { ShieldCheck, ShieldOff, UserRoundCheck, UserRoundX } from '@lucide/vue';
import { computed, ref } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import { send } from '@/shared/api/mutate.ts';
import {
  type AccountFragment,
  type AccountUpdateInput,
  UpdateAccountDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import type { Action } from '@/shared/ui/option.ts';

/** What the administrator cannot simply take back, and so is asked about. */
const CONFIRMED = { deactivate: { isActive: false }, stepDown: { isAdministrator: false } };

const { account, isMe } = defineProps<{ account: AccountFragment; isMe: boolean }>();
const asking = ref<keyof typeof CONFIRMED>();

const update = (input: AccountUpdateInput): Promise<unknown> =>
  send(UpdateAccountDocument, { id: account.id, input });
const apply = (input: AccountUpdateInput): unknown => update(input).catch(reportUnsaved);

const actions = computed((): Action[] => {
  if (isMe)
    return [{ label: t('admin.stepDown.action'), icon: ShieldOff, run: () => (asking.value = 'stepDown') }];
  if (account.deactivatedAt)
    return [{ label: t('admin.reactivate'), icon: UserRoundCheck, run: () => apply({ isActive: true }) }];
  return [
    account.isAdministrator
      ? { label: t('admin.demote'), icon: ShieldOff, run: () => apply({ isAdministrator: false }) }
      : { label: t('admin.promote'), icon: ShieldCheck, run: () => apply({ isAdministrator: true }) },
    { label: t('admin.deactivate.action'), icon: UserRoundX, run: () => (asking.value = 'deactivate') },
  ];
});
</script>

<template>
  <li class="flex items-center gap-3 p-3">
    <UserAvatar :person="account" :class="{ 'opacity-50 grayscale': account.deactivatedAt }" />
    <div class="min-w-0 flex-1">
      <p dir="auto" class="truncate font-medium" :class="{ 'text-muted': account.deactivatedAt }">
        {{ isMe ? $t('users.you', { name: account.name }) : account.name }}
      </p>
      <p class="mt-0.5 truncate text-xs text-muted">{{ account.email }}</p>
    </div>
    <span v-if="account.deactivatedAt" class="chip shrink-0">{{ $t('admin.deactivated') }}</span>
    <span v-else-if="account.isAdministrator" class="chip shrink-0">{{ $t('admin.administrator') }}</span>
    <ActionMenu :label="$t('admin.actionsFor', { name: account.name })" :actions="actions" />
    <ConfirmDialog
      v-if="asking"
      :title="$t(`admin.${asking}.title`, { name: account.name })"
      :hint="$t(`admin.${asking}.hint`)"
      :action="$t(`admin.${asking}.action`)"
      :run="async () => asking && update(CONFIRMED[asking])"
      @close="asking = undefined"
    />
  </li>
</template>
