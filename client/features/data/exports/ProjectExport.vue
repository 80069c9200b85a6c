<script setup lang="ts">
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import SettingsSection from '@/shared/ui/SettingsSection.vue';
import ExportRow from './ExportRow.vue';

defineProps<{ project: ProjectDetailFragment }>();
</script>

<template>
  <SettingsSection :title="$t('exports.title')" :hint="$t('exports.hint')">
    <ul class="divide-y rounded-lg border">
      <ExportRow :project="project" format="json" />
      <ExportRow :project="project" format="csv" />
    </ul>
  </SettingsSection>
</template>
