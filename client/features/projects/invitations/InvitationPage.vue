<script setup lang="ts">
import { Unlink } from '@lucide/vue';
import { computed, onScopeDispose, watchEffect } from 'vue';
import { useRoute } from 'vue-router';
import { apollo } from '@/shared/api/apollo.ts';
import { explain } from '@/shared/api/failure.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { InvitationPreviewDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';
import AppLogo from '@/shared/ui/AppLogo.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import InvitationAnswer from './InvitationAnswer.vue';

const [route, session] = [useRoute(), useSession()];
const token = computed(() => route.hash.slice(1));
const { result, error, restart } = useQuery(
  InvitationPreviewDocument,
  () => ({ token: token.value }),
  () => ({
    fetchPolicy: 'no-cache',
    // The route has already changed while the page is being left.
    enabled: route.name === 'invitation',
  }),
);
// A sign-in or sign-out while the page is open empties the store, which cancels the query.
onScopeDispose(apollo.onClearStore(() => Promise.resolve().then(restart)));
const invitation = computed(() => (error.value ? undefined : result.value?.invitationPreview));
const isSpent = computed(
  () => error.value && ['NOT_FOUND', 'VALIDATION_FAILED'].includes(explain(error.value).code),
);

/** Registering needs the token, and both it and signing in lead back here. */
const andBack = computed(() => ({ next: route.fullPath, invitation: token.value }));

watchEffect(() => (document.title = t('invitations.pageTitle')));
</script>

<template>
  <main class="mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-6 p-4 pb-[12dvh]">
    <AppLogo class="justify-center text-lg *:size-7" />
    <div class="space-y-4 rounded-xl border bg-surface p-6 wrap-anywhere">
      <template v-if="invitation">
        <h1 class="text-lg font-semibold">
          {{ $t('invitations.invites', { name: invitation.inviterName, project: invitation.projectName }) }}
        </h1>
        <InvitationAnswer v-if="session.isSignedIn" :invitation="invitation" :token="token" />
        <template v-else>
          <p class="text-muted">
            {{ $t(`invitations.as.${invitation.role}`) }}
            <template v-if="invitation.email">{{
              $t('invitations.isFor', { email: invitation.email })
            }}</template>
          </p>
          <div class="grid gap-2">
            <RouterLink :to="{ name: 'register', query: andBack }" class="button button-primary h-9">
              {{ $t('invitations.register') }}
            </RouterLink>
            <RouterLink :to="{ name: 'login', query: andBack }" class="button button-outline h-9">
              {{ $t('invitations.signIn') }}
            </RouterLink>
          </div>
        </template>
      </template>
      <EmptyState
        v-else-if="isSpent"
        :icon="Unlink"
        :title="$t('invitations.spent')"
        :hint="$t('invitations.spentHint')"
      />
      <LoadState v-else :error="error" @retry="restart" />
    </div>
    <RouterLink
      v-if="session.isSignedIn || isSpent"
      to="/"
      class="text-center font-medium text-accent underline underline-offset-2"
    >
      {{ $t(session.isSignedIn ? 'shell.home' : 'auth.signIn') }}
    </RouterLink>
  </main>
</template>
