<script setup lang="ts">
import { InlineMarkdown } from '@/features/projects/editor/index.ts';
import { formatInstant } from '@/shared/dates.ts';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import InlineTitle from '@/shared/ui/InlineTitle.vue';
import ProjectPeople from './ProjectPeople.vue';
import { editProject } from './changes.ts';

defineProps<{ project: ProjectDetailFragment }>();
</script>

<template>
  <div class="overflow-y-auto">
    <div class="mx-auto grid max-w-5xl gap-x-14 gap-y-8 p-5 @3xl:grid-cols-[minmax(0,1fr)_16rem] @3xl:p-10">
      <div class="min-w-0 space-y-8">
        <div>
          <InlineTitle
            :label="$t('projects.name')"
            :draft-key="`${project.id}.name`"
            :saved="project.name"
            :save="(name, base) => editProject(project.id, { name }, { name: base })"
            :readonly="!project.permissions.update"
          />
          <p class="mb-4 text-xs text-muted">
            {{ $t('projects.created', { date: formatInstant(project.createdAt) }) }}
          </p>
          <InlineMarkdown
            v-if="project.description || project.permissions.update"
            :draft-key="`${project.id}.description`"
            :saved="project.description ?? ''"
            :save="
              (text, base) => editProject(project.id, { description: text || null }, { description: base })
            "
            :readonly="!project.permissions.update"
          />
        </div>
        <ExtensionPoint name="project.overview" :project="project" />
      </div>
      <div class="min-w-0 space-y-8">
        <ProjectPeople :project="project" />
      </div>
    </div>
  </div>
</template>
