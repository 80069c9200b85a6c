<script setup lang="ts">
import { useRouter } from 'vue-router';
import { useAuth } from '@/features/identity/auth/index.ts';
import { useMe } from '@/features/identity/users/index.ts';
import { projectPath } from '@/features/projects/projects/index.ts';
import { send } from '@/shared/api/mutate.ts';
import { AcceptInvitationDocument, type InvitationPreviewQuery } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import FormError from '@/shared/ui/FormError.vue';
import { useSubmit } from '@/shared/useSubmit.ts';

/** What an invitation means for the person who is signed in, and what they can do with it. */
const { token } = defineProps<{ invitation: InvitationPreviewQuery['invitationPreview']; token: string }>();
const [router, me, { logout }] = [useRouter(), useMe(), useAuth()];

const form = useSubmit(async () => {
  const { project } = (await send(AcceptInvitationDocument, { token })).invitationAccept;
  await router.replace(projectPath(project.id));
});
</script>

<template>
  <form class="space-y-4" @submit.prevent="form.submit">
    <template v-if="invitation.outcome === 'OTHER_ADDRESS'">
      <p class="text-muted">{{ $t('invitations.isFor', { email: invitation.email }) }}</p>
      <button type="button" class="button button-primary h-9 w-full" @click="logout().catch(reportUnsaved)">
        {{ $t('invitations.switchAccount') }}
      </button>
    </template>
    <p v-else-if="invitation.outcome === 'REMOVED_SINCE'" class="text-muted">
      {{ $t('invitations.removedSince') }}
    </p>
    <template v-else>
      <p class="text-muted">
        {{
          $t(
            invitation.outcome === 'ALREADY_IN'
              ? 'invitations.alreadyIn'
              : `invitations.as.${invitation.role}`,
          )
        }}
      </p>
      <FormError :failure="form.failure" :fields="[]" />
      <button class="button button-primary h-9 w-full" :aria-busy="form.pending">
        {{ $t(invitation.outcome === 'ALREADY_IN' ? 'invitations.open' : 'invitations.join') }}
      </button>
    </template>
    <p v-if="me" class="text-xs text-muted">{{ $t('invitations.signedInAs', { email: me.email }) }}</p>
  </form>
</template>
