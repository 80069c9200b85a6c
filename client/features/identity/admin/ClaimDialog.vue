<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { refetchEverything } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { ClaimDemoDocument, ClaimTermsDocument, type Registration } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import RegistrationModes from './RegistrationModes.vue';

const emit = defineEmits<{ close: [] }>();

const { result, error, restart } = useQuery(ClaimTermsDocument, {}, { fetchPolicy: 'network-only' });
const wouldAdminister = computed(() => result.value?.demoAccount?.wouldAdminister ?? false);
const limit = computed(() => result.value?.installation.registrationLimit ?? 'OPEN');

const input = reactive({ name: '', email: '', password: '' });
const picked = ref<Registration>();
const registration = computed({
  get: () => picked.value ?? (limit.value === 'CLOSED' ? 'CLOSED' : 'INVITE'),
  set: (mode) => (picked.value = mode),
});

const form = useSubmit(async () => {
  const { demoAccountClaim } = await send(ClaimDemoDocument, {
    input: { ...input, registration: wouldAdminister.value ? registration.value : null },
  }).catch((refusal: unknown) => {
    // Someone may have registered since the dialog opened.
    restart();
    throw refusal;
  });
  useToasts().show({ text: t('demo.claimed', { email: demoAccountClaim.user.email }) });
  refetchEverything();
  emit('close');
});
</script>

<template>
  <AppDialog :title="$t('demo.claimTitle')" @close="$emit('close')">
    <form class="space-y-4" novalidate @submit.prevent="result && form.submit()">
      <p class="text-muted">{{ $t('demo.claimHint') }}</p>
      <div class="grid gap-4 sm:grid-cols-2">
        <TextField
          v-model="input.name"
          :label="$t('auth.name')"
          :error="form.failure?.fields.name"
          autocomplete="name"
          autofocus
        />
        <TextField
          v-model="input.email"
          :label="$t('auth.email')"
          :error="form.failure?.fields.email"
          type="email"
          autocomplete="username"
        />
      </div>
      <TextField
        v-model="input.password"
        :label="$t('auth.newPassword')"
        :error="form.failure?.fields.password"
        :hint="$t('auth.passwordHint')"
        type="password"
        autocomplete="new-password"
      />
      <LoadState v-if="!result" :error="error" @retry="restart" />
      <div v-else-if="wouldAdminister">
        <p class="mb-1.5 font-medium">{{ $t('demo.whoMayRegister') }}</p>
        <RegistrationModes v-model="registration" :limit="limit" />
      </div>
      <p v-else class="text-muted">{{ $t('demo.noRole') }}</p>
      <FormError :failure="form.failure" :fields="Object.keys(input)" />
      <DialogActions :label="$t('demo.claim')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
