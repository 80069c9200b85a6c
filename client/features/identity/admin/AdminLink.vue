<script setup lang="ts">
import { UserRoundCog } from '@lucide/vue';
import { useMe } from '@/features/identity/users/index.ts';

const me = useMe();
</script>

<template>
  <RouterLink v-if="me?.isAdministrator" :to="{ name: 'admin' }" class="nav-item">
    <UserRoundCog />{{ $t('admin.title') }}
  </RouterLink>
</template>
