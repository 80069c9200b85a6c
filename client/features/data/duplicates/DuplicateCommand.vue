<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { ref } from 'vue';
import { useCommands } from '@/shared/commands.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import DuplicateDialog from './DuplicateDialog.vue';

defineProps<{ project: ProjectDetailFragment }>();
const isOpen = ref(false);
useCommands(() => [
  { label: t('duplicates.project'), group: 'project', icon: Copy, run: () => (isOpen.value = true) },
]);
</script>

<template>
  <DuplicateDialog v-if="isOpen" :project="project" @close="isOpen = false" />
</template>
