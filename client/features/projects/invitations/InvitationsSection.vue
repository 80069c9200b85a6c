<script setup lang="ts">
import { Link, Mail } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { send } from '@/shared/api/mutate.ts';
import { refetchActive } from '@/shared/api/staleness.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { formatDay, localDay } from '@/shared/dates.ts';
import {
  InvitationsDocument,
  type InvitationsQuery,
  type ProjectDetailFragment,
  RevokeInvitationDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { onIntent } from '@/shared/intent.ts';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import InviteDialog from './InviteDialog.vue';

type Invitation = InvitationsQuery['project']['invitations']['nodes'][number];

const { project } = defineProps<{ project: ProjectDetailFragment }>();
const query = useQuery(InvitationsDocument, { id: project.id }, () => ({
  enabled: project.permissions.manageAccess,
}));
refetchOnEvents(query, ({ type }) => /^(invitation|member)\./.test(type));
const invitations = computed(() => query.result.value?.project.invitations.nodes);
const refetch = (): Promise<void> => refetchActive((name) => name === 'Invitations');

const isInviting = ref(false);
onIntent('invite', () => (isInviting.value = true));
const revoking = shallowRef<Invitation>();
const revoke = (id = ''): Promise<void> => send(RevokeInvitationDocument, { id }).then(refetch);

const nameOf = ({ email }: Invitation): string => email ?? t('invitations.anyone');
const detailsOf = ({ role, inviter, expiresAt }: Invitation): string =>
  t('invitations.details', {
    role: t(`role.${role}`),
    name: inviter.name,
    date: formatDay(localDay(new Date(expiresAt))),
  });
</script>

<template>
  <SettingsSection
    v-if="project.permissions.manageAccess"
    :title="$t('invitations.title')"
    :hint="$t('invitations.hint')"
  >
    <template #action>
      <button type="button" class="button button-outline" @click="isInviting = true">
        <Link class="text-muted" />{{ $t('invitations.invite') }}
      </button>
    </template>

    <LoadState v-if="!invitations" :error="query.error.value" @retry="query.restart" />
    <ul v-else-if="invitations.length > 0" class="divide-y rounded-lg border">
      <li v-for="invitation in invitations" :key="invitation.id" class="flex items-center gap-2.5 p-3">
        <component :is="invitation.email ? Mail : Link" class="mx-1.5 text-muted" />
        <div class="min-w-0 flex-1">
          <p class="truncate font-medium">{{ nameOf(invitation) }}</p>
          <p class="text-xs wrap-anywhere text-muted">{{ detailsOf(invitation) }}</p>
        </div>
        <button
          type="button"
          class="button button-outline"
          :aria-label="$t('common.labelled', { label: $t('invitations.revoke'), value: nameOf(invitation) })"
          @click="revoking = invitation"
        >
          {{ $t('invitations.revoke') }}
        </button>
      </li>
    </ul>
    <p v-else class="rounded-lg border p-3 text-muted">{{ $t('invitations.empty') }}</p>

    <InviteDialog v-if="isInviting" :project-id="project.id" @created="refetch" @close="isInviting = false" />
    <ConfirmDialog
      v-if="revoking"
      :title="$t('invitations.revokeTitle')"
      :hint="$t('invitations.revokeHint')"
      :action="$t('invitations.revoke')"
      :run="() => revoke(revoking?.id)"
      @close="revoking = undefined"
    />
  </SettingsSection>
</template>
