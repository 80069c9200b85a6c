<script setup lang="ts">
import { computed } from 'vue';
import { UserAvatar } from '@/features/identity/users/index.ts';
import type { ProjectCardsQuery } from '@/shared/generated/graphql.ts';
import { formatNumber } from '@/shared/region.ts';
import ProjectMark from './ProjectMark.vue';
import { projectPath } from './lastView.ts';

const { project } = defineProps<{ project: ProjectCardsQuery['projects']['nodes'][number] }>();
const done = computed(() => project.stats.byStatus.find(({ status }) => status === 'DONE')?.count ?? 0);
</script>

<template>
  <RouterLink
    :to="projectPath(project.id)"
    class="block space-y-4 rounded-lg border bg-raised p-4 transition-colors hover:border-line-strong"
  >
    <div class="flex items-center gap-2.5">
      <ProjectMark :name="project.name" class="size-6 rounded-md text-xs" />
      <h2 dir="auto" class="truncate font-medium" :title="project.name">{{ project.name }}</h2>
    </div>
    <div class="h-1 overflow-hidden rounded-full bg-active">
      <div class="h-full bg-accent" :style="{ width: `${(100 * done) / (project.stats.total || 1)}%` }" />
    </div>
    <div class="flex items-center gap-2 text-xs text-muted">
      <span class="flex-1 whitespace-nowrap">
        {{
          project.stats.total
            ? $t('projects.progress', { done: formatNumber(done), total: formatNumber(project.stats.total) })
            : $t('projects.noTasks')
        }}
      </span>
      <span dir="auto" class="truncate">{{ project.owner.name }}</span>
      <UserAvatar :person="project.owner" />
    </div>
  </RouterLink>
</template>
