<script setup lang="ts">
import { KeyRound, Plus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { send } from '@/shared/api/mutate.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { formatAgo, formatDay, localDay } from '@/shared/dates.ts';
import {
  ApiTokensDocument,
  type ApiTokensQuery,
  RevokeApiTokenDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { onIntent } from '@/shared/intent.ts';
import ConfirmDialog from '@/shared/ui/ConfirmDialog.vue';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import NewTokenDialog from './NewTokenDialog.vue';

type Token = ApiTokensQuery['apiTokens']['nodes'][number];

const { result, error, restart } = useQuery(ApiTokensDocument);
const tokens = computed(() => result.value?.apiTokens.nodes);
const isCreating = ref(false);
onIntent('new token', () => (isCreating.value = true));
const revoking = shallowRef<Token>();

const revoke = (id = ''): Promise<void> => send(RevokeApiTokenDocument, { id }).then(restart);

function detailsOf({ expiresAt, lastUsedAt }: Token): string {
  const use = lastUsedAt
    ? t('apiTokens.lastUsed', { when: formatAgo(lastUsedAt) })
    : t('apiTokens.neverUsed');
  if (!expiresAt) return `${use} · ${t('apiTokens.neverExpires')}`;
  const end = new Date(expiresAt);
  return `${use} · ${t(end < new Date() ? 'apiTokens.expired' : 'apiTokens.expires', { date: formatDay(localDay(end)) })}`;
}
</script>

<template>
  <SettingsSection :title="$t('apiTokens.title')" :hint="$t('apiTokens.hint')">
    <template #action>
      <button type="button" class="button button-primary" @click="isCreating = true">
        <Plus />{{ $t('apiTokens.new') }}
      </button>
    </template>
    <LoadState v-if="!tokens" :error="error" @retry="restart" />
    <ul v-else-if="tokens.length > 0" class="divide-y rounded-lg border">
      <li v-for="token in tokens" :key="token.id" class="flex items-center gap-3 p-3">
        <div class="min-w-0 flex-1">
          <p class="flex flex-wrap items-center gap-x-2 gap-y-1">
            <span dir="auto" class="min-w-0 font-medium wrap-anywhere">{{ token.name }}</span>
            <span class="chip shrink-0">{{
              $t(token.readOnly ? 'apiTokens.readOnly' : 'apiTokens.readWrite')
            }}</span>
          </p>
          <p class="mt-0.5 text-xs text-muted">{{ detailsOf(token) }}</p>
        </div>
        <button
          type="button"
          class="button button-outline"
          :aria-label="$t('apiTokens.revokeNamed', { name: token.name })"
          @click="revoking = token"
        >
          {{ $t('apiTokens.revoke') }}
        </button>
      </li>
    </ul>
    <EmptyState v-else class="rounded-lg border" :icon="KeyRound" :title="$t('apiTokens.empty')" />
    <NewTokenDialog v-if="isCreating" @created="restart" @close="isCreating = false" />
    <ConfirmDialog
      v-if="revoking"
      :title="$t('apiTokens.revokeNamed', { name: revoking.name })"
      :hint="$t('apiTokens.revokeHint')"
      :action="$t('apiTokens.revoke')"
      :run="() => revoke(revoking?.id)"
      @close="revoking = undefined"
    />
  </SettingsSection>
</template>
