<script setup lang="ts">
import { Archive } from '@lucide/vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { setArchived } from './changes.ts';

defineProps<{ project: ProjectDetailFragment }>();
</script>

<template>
  <section
    class="flex min-h-10 shrink-0 items-center gap-2.5 border-b bg-canvas px-3 py-1.5 lg:ps-5"
    :aria-label="$t('projects.archive.archived')"
  >
    <Archive class="text-muted" />
    <p class="min-w-0 flex-1 text-balance text-muted">{{ $t('projects.archive.notice') }}</p>
    <button
      v-if="project.permissions.archive"
      type="button"
      class="button button-outline"
      @click="setArchived(project, false).catch(reportUnsaved)"
    >
      {{ $t('projects.archive.bringBack') }}
    </button>
  </section>
</template>
