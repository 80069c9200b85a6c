<script setup lang="ts">
import { FolderInput } from '@lucide/vue';
import { shallowRef } from 'vue';
import { offerTaskActions } from '@/features/tasks/tasks/index.ts';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import TransferDialog from './TransferDialog.vue';

const chosen = shallowRef<TaskSummaryFragment[]>();

offerTaskActions((tasks) =>
  tasks.every(({ permissions, trashedAt }) => permissions.update && !trashedAt)
    ? [
        {
          label: t('transfer.action'),
          icon: FolderInput,
          keys: ['shift+m'],
          run: () => (chosen.value = tasks),
        },
      ]
    : [],
);
</script>

<template>
  <TransferDialog v-if="chosen" :tasks="chosen" @close="chosen = undefined" />
</template>
