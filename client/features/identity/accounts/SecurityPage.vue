<script setup lang="ts">
import { computed, ref } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { EndOtherSignInsDocument, EndSignInDocument, SignInsDocument } from '@/shared/generated/graphql.ts';
import { onIntent } from '@/shared/intent.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import PasswordDialog from './PasswordDialog.vue';
import SignInRow from './SignInRow.vue';

const { result, error, restart } = useQuery(SignInsDocument);
const signIns = computed(() => result.value?.signIns);
const isChangingPassword = ref(false);
onIntent('change password', () => (isChangingPassword.value = true));

const end = (id: string): unknown => send(EndSignInDocument, { id }).catch(reportUnsaved).then(restart);
const endOthers = (): unknown => send(EndOtherSignInsDocument, {}).catch(reportUnsaved).then(restart);
</script>

<template>
  <SettingsSection :title="$t('auth.password')" :hint="$t('accounts.passwordHint')">
    <template #action>
      <button type="button" class="button button-outline" @click="isChangingPassword = true">
        {{ $t('accounts.changePassword') }}
      </button>
    </template>
    <PasswordDialog v-if="isChangingPassword" @changed="restart" @close="isChangingPassword = false" />
  </SettingsSection>
  <SettingsSection :title="$t('accounts.signIns')" :hint="$t('accounts.signInsHint')">
    <template v-if="signIns && signIns.totalCount > 1" #action>
      <button type="button" class="button button-outline" @click="endOthers">
        {{ $t('accounts.endOthers') }}
      </button>
    </template>
    <LoadState v-if="!signIns" :error="error" @retry="restart" />
    <ul v-else class="divide-y rounded-lg border">
      <SignInRow v-for="signIn in signIns.nodes" :key="signIn.id" :sign-in="signIn" @end="end(signIn.id)" />
      <li v-if="signIns.totalCount > signIns.nodes.length" class="p-3 text-muted">
        {{ $t('accounts.moreSignIns', { count: signIns.totalCount - signIns.nodes.length }) }}
      </li>
    </ul>
  </SettingsSection>
</template>
