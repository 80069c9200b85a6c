<script setup lang="ts">
import { computed } from 'vue';
import { nextPageOf } from '@/shared/api/paging.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import { AccountsDocument } from '@/shared/generated/graphql.ts';
import LoadState from '@/shared/ui/LoadState.vue';
import SearchField from '@/shared/ui/SearchField.vue';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import { useUrlParam } from '@/shared/useUrlParam.ts';
import AccountRow from './AccountRow.vue';

defineProps<{ myId: string }>();

const search = useUrlParam('s');
const query = useQuery(AccountsDocument, () => ({ search: search.value }), { keepPreviousResult: true });
const accounts = computed(() => query.result.value?.accounts);
const loadMore = nextPageOf(query, (data) => data.accounts.pageInfo);
</script>

<template>
  <SettingsSection :title="$t('admin.accounts')" :hint="$t('admin.accountsHint')">
    <template #action><SearchField v-model="search" class="w-44" :label="$t('common.search')" /></template>
    <LoadState v-if="!accounts || query.error.value" :error="query.error.value" @retry="query.restart" />
    <template v-else>
      <ul class="divide-y rounded-lg border">
        <AccountRow
          v-for="account in accounts.nodes"
          :key="account.id"
          :account="account"
          :is-me="account.id === myId"
        />
        <li v-if="accounts.nodes.length === 0" class="p-3 text-muted">{{ $t('common.noMatches') }}</li>
      </ul>
      <button
        v-if="accounts.pageInfo.hasNextPage"
        type="button"
        class="button button-outline mx-auto mt-3 flex"
        @click="loadMore"
      >
        {{ $t('common.showMore') }}
      </button>
    </template>
  </SettingsSection>
</template>
