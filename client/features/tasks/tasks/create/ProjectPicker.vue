<script setup lang="ts">
import { FolderInput } from '@lucide/vue';
import { ProjectMark } from '@/features/projects/projects/index.ts';
import PopoverButton from '@/shared/ui/PopoverButton.vue';
import ProjectChoices from './ProjectChoices.vue';

defineProps<{ project?: { id: string; name: string } }>();
defineEmits<{ pick: [id: string] }>();
</script>

<template>
  <PopoverButton
    class="button-value"
    :label="
      project
        ? $t('common.labelled', { label: $t('composer.project'), value: project.name })
        : $t('composer.project')
    "
  >
    <ProjectMark v-if="project" :name="project.name" />
    <FolderInput v-else class="text-muted" />
    <span dir="auto" class="max-w-44 truncate">{{ project?.name ?? $t('composer.project') }}</span>
    <template #panel="{ close }">
      <ProjectChoices :selected="project?.id" @pick="(close(), $emit('pick', $event))" />
    </template>
  </PopoverButton>
</template>
