<script setup lang="ts">
import { computed, ref } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { RequestPasswordResetDocument } from '@/shared/generated/graphql.ts';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import AuthCard from './AuthCard.vue';
import { useInstallation } from './useInstallation.ts';

const COMMAND = 'taskflow user reset-password EMAIL --link';

const installation = useInstallation();
// What was typed on the sign-in page.
const email = ref((history.state as { email?: string } | null)?.email ?? '');
const isSent = ref(false);

const form = useSubmit(async () => {
  await send(RequestPasswordResetDocument, { email: email.value });
  isSent.value = true;
});
const hasNoMail = computed(
  () => installation.value?.canSendMail === false || form.failure?.code === 'FORBIDDEN',
);
</script>

<template>
  <AuthCard
    :title="$t('auth.reset.title')"
    :action="hasNoMail || isSent ? undefined : $t('auth.reset.send')"
    :pending="form.pending"
    @submit="form.submit"
  >
    <template v-if="hasNoMail">
      <p>{{ $t('auth.reset.noMail') }}</p>
      <code class="block rounded-md bg-hover p-2.5 text-xs select-all">{{ COMMAND }}</code>
    </template>
    <p v-else-if="isSent" role="status" class="wrap-anywhere">{{ $t('auth.reset.sent', { email }) }}</p>
    <template v-else>
      <p class="text-muted">{{ $t('auth.reset.hint') }}</p>
      <TextField
        v-model="email"
        :label="$t('auth.email')"
        :error="form.failure?.fields.email"
        type="email"
        autocomplete="username"
        autofocus
      />
      <FormError :failure="form.failure" :fields="['email']" />
    </template>
    <template #footer>
      <RouterLink :to="{ name: 'login' }">{{ $t('auth.reset.back') }}</RouterLink>
    </template>
  </AuthCard>
</template>
