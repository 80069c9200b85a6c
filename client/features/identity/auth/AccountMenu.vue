<script setup lang="ts">
import { ChevronsUpDown } from '@lucide/vue';
import { useMe, UserAvatar } from '@/features/identity/users/index.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import { accountActions } from './accountActions.ts';

const me = useMe();
</script>

<template>
  <ActionMenu
    class="button-value h-10 gap-2.5"
    :label="$t('auth.account', { name: me?.name })"
    :actions="accountActions()"
  >
    <UserAvatar :person="me" class="-mx-0.5" />
    <span dir="auto" class="flex-1 truncate text-start font-medium">{{ me?.name }}</span>
    <ChevronsUpDown class="size-3.5 text-muted" />
  </ActionMenu>
</template>
