<script setup lang="ts">
import { Upload } from '@lucide/vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import SettingsSection from '@/shared/ui/SettingsSection.vue';

defineProps<{ project: ProjectDetailFragment }>();
</script>

<template>
  <SettingsSection
    v-if="project.permissions.contribute"
    :title="$t('imports.title')"
    :hint="$t('imports.settingsHint')"
  >
    <template #action>
      <RouterLink :to="{ name: 'import', query: { project: project.id } }" class="button button-outline">
        <Upload />{{ $t('imports.tasks') }}
      </RouterLink>
    </template>
  </SettingsSection>
</template>
