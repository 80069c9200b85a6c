<script setup lang="ts">
import { OctagonMinus } from '@lucide/vue';
import { computed } from 'vue';
import ExtensionPoint from '@/shared/ExtensionPoint.vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatLocale } from '@/shared/region.ts';
import { present } from './links.ts';

const { task } = defineProps<{ task: TaskSummaryFragment }>();

const unfinished = computed(() => present(task.blockedBy).filter(({ status }) => status !== 'DONE'));
const label = computed(() => {
  const tasks = new Intl.ListFormat(formatLocale()).format(
    unfinished.value.map(({ identifier }) => identifier),
  );
  return t('dependencies.blockedByThese', { tasks });
});
</script>

<template>
  <ExtensionPoint
    v-for="blocker in task.blockedBy"
    :key="blocker.id"
    name="project.linked"
    :project="blocker.project"
  />
  <span
    v-if="unfinished.length > 0 && task.status !== 'DONE'"
    class="chip shrink-0"
    role="img"
    :aria-label="label"
    :title="label"
  >
    <OctagonMinus class="size-3 text-warning" /><span data-optional>{{ $t('dependencies.blocked') }}</span>
  </span>
</template>
