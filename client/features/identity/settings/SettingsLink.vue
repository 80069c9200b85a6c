<script setup lang="ts">
import { Settings } from '@lucide/vue';
</script>

<template>
  <RouterLink
    to="/settings"
    class="nav-item"
    :class="{ 'router-link-active': $route.path.startsWith('/settings') }"
    ><Settings />{{ $t('settings.title') }}</RouterLink
  >
</template>
