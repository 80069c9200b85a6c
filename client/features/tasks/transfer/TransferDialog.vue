<script setup lang="ts">
import { computed, ref } from 'vue';
import { ProjectChoices } from '@/features/tasks/tasks/index.ts';
import type { ProjectNameFragment, TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import AppDialog from '@/shared/ui/AppDialog.vue';
import TransferForm from './TransferForm.vue';
import { cachedProject } from './transfer.ts';

/** Asks for the project, and then says what will not carry over. */
const { tasks } = defineProps<{ tasks: TaskSummaryFragment[] }>();
defineEmits<{ close: [] }>();

const target = ref<ProjectNameFragment | null>(null);
const [first] = tasks;
const homeId = tasks.every(({ projectId }) => projectId === first?.projectId) ? first?.projectId : undefined;
const subject = computed(() =>
  tasks.length > 1 ? t('tasks.count', tasks.length) : first?.identifier || t('transfer.theTask'),
);
</script>

<template>
  <AppDialog
    :kind="target ? 'form' : 'bare'"
    class="w-md!"
    :title="
      target ? $t('transfer.titleTo', { subject, project: target.name }) : $t('transfer.title', { subject })
    "
    @close="$emit('close')"
  >
    <TransferForm v-if="target" :tasks="tasks" :target="target" @close="$emit('close')" />
    <template v-else>
      <p class="truncate border-b px-3 py-2 text-xs text-muted">{{ $t('transfer.title', { subject }) }}</p>
      <ProjectChoices wide :except="homeId" @pick="target = cachedProject($event)" />
    </template>
  </AppDialog>
</template>
