<script setup lang="ts">
import { reactive } from 'vue';
import { useMe } from '@/features/identity/users/index.ts';
import { send } from '@/shared/api/mutate.ts';
import { refetchActive } from '@/shared/api/staleness.ts';
import { ChangePasswordDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';

const emit = defineEmits<{ changed: []; close: [] }>();

const me = useMe();
const input = reactive({ currentPassword: '', newPassword: '' });
const form = useSubmit(async () => {
  await send(ChangePasswordDocument, { input: { ...input } });
  useToasts().show({ text: t('accounts.passwordChanged') });
  // A new password changes what the demo account is.
  void refetchActive((name) => name === 'Me');
  emit('changed');
  emit('close');
});
</script>

<template>
  <AppDialog :title="$t('accounts.changePassword')" @close="$emit('close')">
    <form class="space-y-4" novalidate @submit.prevent="form.submit">
      <!-- Tells a password manager which entry to update. -->
      <input hidden autocomplete="username" :value="me?.email" />
      <TextField
        v-model="input.currentPassword"
        :label="$t('accounts.currentPassword')"
        :error="form.failure?.fields.currentPassword"
        type="password"
        autocomplete="current-password"
        autofocus
      />
      <TextField
        v-model="input.newPassword"
        :label="$t('auth.newPassword')"
        :error="form.failure?.fields.newPassword"
        :hint="$t('auth.passwordHint')"
        type="password"
        autocomplete="new-password"
      />
      <FormError :failure="form.failure" :fields="Object.keys(input)" />
      <DialogActions
        :label="$t('accounts.changePassword')"
        :pending="form.pending"
        @cancel="$emit('close')"
      />
    </form>
  </AppDialog>
</template>
