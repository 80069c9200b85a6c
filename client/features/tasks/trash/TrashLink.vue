<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
</script>

<template>
  <RouterLink :to="{ name: 'trash' }" class="nav-item"><Trash2 />{{ $t('trash.projects') }}</RouterLink>
</template>
