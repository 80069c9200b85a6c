<script setup lang="ts">
import { Search } from '@lucide/vue';
</script>

<template>
  <RouterLink :to="{ name: 'search' }" class="nav-item"><Search />{{ $t('common.search') }}</RouterLink>
</template>
