<script setup lang="ts">
import { computed, nextTick, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { send } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { ResetLinkEmailDocument, ResetPasswordDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import { useToasts } from '@/shared/toasts.ts';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';
import AuthCard from './AuthCard.vue';

const route = useRoute();
const router = useRouter();
const session = useSession();

const token = computed(() => route.hash.slice(1));
const { result } = useQuery(ResetLinkEmailDocument, () => ({ token: token.value }), {
  fetchPolicy: 'no-cache',
});
const email = computed(() => result.value?.passwordResetEmail);
const password = ref('');

const form = useSubmit(async () => {
  const input = { token: token.value, password: password.value };
  session.start((await send(ResetPasswordDocument, { input })).passwordReset);
  useToasts().show({ text: t('auth.reset.done') });
  // The app empties its cache for a new sign-in, which would cancel the next page's queries.
  await nextTick();
  await router.replace('/');
});
</script>

<template>
  <AuthCard v-if="email === null || form.failure?.fields.token" :title="$t('auth.reset.spentTitle')">
    <p>{{ $t('auth.reset.spent') }}</p>
    <RouterLink class="button button-primary h-9 w-full" :to="{ name: 'forgot-password' }">
      {{ $t('auth.reset.again') }}
    </RouterLink>
  </AuthCard>
  <AuthCard
    v-else
    :title="$t('auth.reset.chooseTitle')"
    :action="$t('auth.reset.choose')"
    :pending="form.pending"
    @submit="form.submit"
  >
    <TextField
      :model-value="email ?? ''"
      :label="$t('auth.email')"
      type="email"
      autocomplete="username"
      readonly
    />
    <TextField
      v-model="password"
      :label="$t('auth.newPassword')"
      :error="form.failure?.fields.password"
      :hint="$t('auth.passwordHint')"
      type="password"
      autocomplete="new-password"
      autofocus
    />
    <FormError :failure="form.failure" :fields="['password']" />
  </AuthCard>
</template>
