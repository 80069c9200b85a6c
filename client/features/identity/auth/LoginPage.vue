<script setup lang="ts">
import { reactive } from 'vue';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import AuthCard from './AuthCard.vue';
import { useAuth } from './useAuth.ts';
import { useInstallation } from './useInstallation.ts';

const { login } = useAuth();
const installation = useInstallation();
const input = reactive({ email: '', password: '' });
const form = useSubmit(() => login({ ...input }));
</script>

<template>
  <AuthCard
    :title="$t('auth.signInTitle')"
    :action="$t('auth.signIn')"
    :pending="form.pending"
    @submit="form.submit"
  >
    <TextField
      v-model="input.email"
      :label="$t('auth.email')"
      :error="form.failure?.fields.email"
      type="email"
      autocomplete="username"
      autofocus
    />
    <TextField
      v-model="input.password"
      :label="$t('auth.password')"
      :error="form.failure?.fields.password"
      type="password"
      autocomplete="current-password"
    />
    <FieldError v-if="form.failure?.code === 'UNAUTHENTICATED'" :message="$t('auth.wrongCredentials')" />
    <FieldError v-else-if="form.failure?.code === 'FORBIDDEN'" :message="$t('auth.deactivated')" />
    <FormError v-else :failure="form.failure" :fields="Object.keys(input)" />
    <RouterLink
      class="block w-fit text-xs text-muted underline underline-offset-2 hover:text-ink"
      :to="{ name: 'forgot-password', state: { email: input.email } }"
    >
      {{ $t('auth.forgot') }}
    </RouterLink>
    <template v-if="installation?.registration === 'CLOSED'" #footer>{{
      $t('auth.registrationClosed')
    }}</template>
    <template v-else #footer>
      {{ $t(installation?.registration === 'INVITE' ? 'auth.byInvitation' : 'auth.noAccount') }}
      <RouterLink :to="{ name: 'register', query: $route.query }">{{ $t('auth.register') }}</RouterLink>
    </template>
  </AuthCard>
</template>
