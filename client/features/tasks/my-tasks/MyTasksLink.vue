<script setup lang="ts">
import { CircleCheckBig } from '@lucide/vue';
</script>

<template>
  <RouterLink :to="{ name: 'my-tasks' }" class="nav-item"
    ><CircleCheckBig />{{ $t('myTasks.title') }}</RouterLink
  >
</template>
