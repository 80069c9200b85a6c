<script setup lang="ts">
import { reactive } from 'vue';
import { useRoute } from 'vue-router';
import FieldError from '@/shared/ui/FieldError.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import AuthCard from './AuthCard.vue';
import { useAuth } from './useAuth.ts';
import { useInstallation } from './useInstallation.ts';

const installation = useInstallation();
const { register } = useAuth();
const input = reactive({ name: '', email: '', password: '' });
const { invitation } = useRoute().query;
const form = useSubmit(() => register({ ...input, invitation: invitation?.toString() }));
</script>

<template>
  <AuthCard
    :title="$t('auth.registerTitle')"
    :action="$t('auth.register')"
    :pending="form.pending"
    @submit="form.submit"
  >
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
    <TextField
      v-model="input.password"
      :label="$t('auth.password')"
      :error="form.failure?.fields.password"
      :hint="$t('auth.passwordHint')"
      type="password"
      autocomplete="new-password"
    />
    <FieldError
      v-if="form.failure?.code === 'FORBIDDEN' || installation?.registration === 'CLOSED'"
      :message="
        $t(installation?.registration === 'INVITE' ? 'auth.needsInvitation' : 'auth.registrationClosed')
      "
    />
    <FormError v-else :failure="form.failure" :fields="Object.keys(input)" />
    <template #footer>
      {{ $t('auth.hasAccount') }}
      <RouterLink :to="{ name: 'login', query: $route.query }">{{ $t('auth.signIn') }}</RouterLink>
    </template>
  </AuthCard>
</template>
