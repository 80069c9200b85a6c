<script setup lang="ts">
import { Lock } from '@lucide/vue';
import { useQuery } from '@/shared/api/useQuery.ts';
import { MeDocument } from '@/shared/generated/graphql.ts';
import EmptyState from '@/shared/ui/EmptyState.vue';
import LoadState from '@/shared/ui/LoadState.vue';
import PageHeader from '@/shared/ui/PageHeader.vue';
import AccountList from './AccountList.vue';
import RegistrationChoice from './RegistrationChoice.vue';

const { result, error, restart } = useQuery(MeDocument);
</script>

<template>
  <PageHeader :title="$t('admin.title')" />
  <LoadState v-if="!result" :error="error" @retry="restart" />
  <div v-else-if="result.me.isAdministrator" class="overflow-y-auto">
    <div class="mx-auto max-w-3xl space-y-10 p-5 @3xl:py-10">
      <RegistrationChoice />
      <AccountList :my-id="result.me.id" />
    </div>
  </div>
  <EmptyState v-else :icon="Lock" :title="$t('admin.onlyAdministrators')" />
</template>
