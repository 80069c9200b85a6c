<script setup lang="ts">
import { reactive } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { ChangeEmailDocument } from '@/shared/generated/graphql.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';

const emit = defineEmits<{ close: [] }>();

const input = reactive({ email: '', currentPassword: '' });
const form = useSubmit(async () => {
  await send(ChangeEmailDocument, { input: { ...input } });
  emit('close');
});
</script>

<template>
  <AppDialog :title="$t('accounts.changeEmail')" @close="$emit('close')">
    <form class="space-y-4" novalidate @submit.prevent="form.submit">
      <TextField
        v-model="input.email"
        :label="$t('accounts.newEmail')"
        :error="form.failure?.fields.email"
        :hint="$t('accounts.newEmailHint')"
        type="email"
        autocomplete="email"
        autofocus
      />
      <TextField
        v-model="input.currentPassword"
        :label="$t('accounts.currentPassword')"
        :error="form.failure?.fields.currentPassword"
        type="password"
        autocomplete="current-password"
      />
      <FormError :failure="form.failure" :fields="Object.keys(input)" />
      <DialogActions :label="$t('accounts.changeEmail')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
