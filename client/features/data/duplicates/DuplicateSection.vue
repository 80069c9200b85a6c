<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { ref } from 'vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import DuplicateDialog from './DuplicateDialog.vue';

defineProps<{ project: ProjectDetailFragment }>();
const isOpen = ref(false);
</script>

<template>
  <SettingsSection :title="$t('duplicates.title')" :hint="$t('duplicates.hint')">
    <template #action>
      <button type="button" class="button button-outline" @click="isOpen = true">
        <Copy class="text-muted" />{{ $t('duplicates.project') }}
      </button>
    </template>
    <DuplicateDialog v-if="isOpen" :project="project" @close="isOpen = false" />
  </SettingsSection>
</template>
