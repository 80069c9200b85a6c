<script setup lang="ts">
import { ArrowRight, CircleCheck } from '@lucide/vue';
import { onMounted, useTemplateRef } from 'vue';
import type { ImportReply } from '#common/imports';
import { projectPath } from '@/features/projects/projects/index.ts';
import ImportSummary from './ImportSummary.vue';

defineProps<{ report: ImportReply }>();
defineEmits<{ restart: [] }>();

// The button that had the focus is gone.
const heading = useTemplateRef('heading');
onMounted(() => heading.value?.focus());
</script>

<template>
  <div class="mt-5 space-y-6">
    <h3 ref="heading" tabindex="-1" class="flex items-center gap-2 font-medium outline-none">
      <CircleCheck class="size-5 text-success" />{{ $t('imports.done') }}
    </h3>
    <ImportSummary :report="report" />
    <div class="flex flex-wrap gap-2">
      <RouterLink
        v-for="{ id, name } in report.projects"
        :key="id ?? name"
        :to="projectPath(id ?? '')"
        class="button max-w-full"
        :class="report.projects.length === 1 ? 'button-primary' : 'button-outline'"
      >
        <span class="truncate">{{ $t('imports.open', { name }) }}</span><ArrowRight class="shrink-0" />
      </RouterLink>
      <button type="button" class="button text-muted" @click="$emit('restart')">
        {{ $t('imports.again') }}
      </button>
    </div>
  </div>
</template>
