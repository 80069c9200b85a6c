<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { RolePicker } from '@/features/projects/members/index.ts';
import { send } from '@/shared/api/mutate.ts';
import { InviteDocument, type InviteMutation, type MemberRole } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import AppPicker from '@/shared/ui/AppPicker.vue';
import CopyField from '@/shared/ui/CopyField.vue';
import DialogActions from '@/shared/ui/DialogActions.vue';
import FormError from '@/shared/ui/FormError.vue';
import TextField from '@/shared/ui/TextField.vue';
import { useSubmit } from '@/shared/useSubmit.ts';

const { projectId } = defineProps<{ projectId: string }>();
const emit = defineEmits<{ created: []; close: [] }>();
const router = useRouter();

const lifetimes = [1, 7, 30].map((days) => ({ value: String(days), label: t('invitations.days', days) }));
const [email, role, days] = [ref(''), ref<MemberRole>('EDITOR'), ref('7')];
const made = shallowRef<InviteMutation['invitationCreate']>();

const form = useSubmit(async () => {
  const input = { email: email.value.trim() || null, role: role.value, expiresInDays: Number(days.value) };
  made.value = (await send(InviteDocument, { projectId, input })).invitationCreate;
  emit('created');
});

/** From the address in use, which is right even where the server was not told its public one. */
const linkWith = (token: string): string =>
  location.origin + router.resolve({ name: 'invitation', hash: `#${token}` }).href;
</script>

<template>
  <AppDialog :title="$t('invitations.invite')" @close="$emit('close')">
    <div v-if="made" class="space-y-3">
      <p role="status" class="wrap-anywhere">
        <template v-if="!made.invitation.email">{{ $t('invitations.passOn') }}</template>
        <template v-else>{{
          $t(made.mailed ? 'invitations.mailed' : 'invitations.notMailed', { email: made.invitation.email })
        }}</template>
        {{ $t('invitations.shownOnce') }}
      </p>
      <CopyField :label="$t('invitations.link')" :value="linkWith(made.token)" />
      <button type="button" class="button button-primary ms-auto flex" @click="$emit('close')">
        {{ $t('common.done') }}
      </button>
    </div>
    <form v-else novalidate @submit.prevent="form.submit">
      <TextField
        v-model="email"
        :label="$t('invitations.email')"
        :hint="$t('invitations.emailHint')"
        :error="form.failure?.fields.email"
        type="email"
        autocomplete="off"
        autofocus
      />
      <div class="mt-4 grid grid-cols-2 gap-3">
        <div>
          <p class="mb-1.5 font-medium">{{ $t('members.role') }}</p>
          <RolePicker
            class="field h-9 justify-between"
            :label="$t('members.role')"
            :current="role"
            @pick="role = $event"
          />
        </div>
        <div>
          <p class="mb-1.5 font-medium">{{ $t('invitations.lifetime') }}</p>
          <AppPicker
            v-slot="{ summary }"
            class="field h-9 justify-between"
            :label="$t('invitations.lifetime')"
            :options="lifetimes"
            :selected="[days]"
            @pick="days = $event"
          >
            <span class="truncate">{{ summary }}</span><ChevronDown class="text-muted" />
          </AppPicker>
        </div>
      </div>
      <FormError :failure="form.failure" :fields="['email']" />
      <DialogActions :label="$t('invitations.create')" :pending="form.pending" @cancel="$emit('close')" />
    </form>
  </AppDialog>
</template>
