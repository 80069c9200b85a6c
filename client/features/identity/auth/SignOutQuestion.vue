<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import { isAskingToSignOut, unsentCount } from './accountActions.ts';
import { useAuth } from './useAuth.ts';

const { logout } = useAuth();
const close = (): unknown => (isAskingToSignOut.value = false);
onBeforeUnmount(close);
</script>

<template>
  <ConfirmDialog
    v-if="isAskingToSignOut"
    :title="$t('auth.signOut')"
    :hint="$t('auth.unsentChanges', unsentCount)"
    :action="$t('auth.signOutAnyway')"
    :run="logout"
    @close="close"
  />
</template>
