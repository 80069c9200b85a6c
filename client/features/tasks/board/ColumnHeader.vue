<script setup lang="ts">
import { ArrowLeft, ArrowRight, Pencil, Plus, Trash2, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import { heirOf } from '#common/columns';
import { StatusIcon, useComposer } from '@/features/tasks/tasks/index.ts';
import type { ProjectDetailFragment } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { formatNumber } from '@/shared/region.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import ActionMenu from '@/shared/ui/ActionMenu.vue';
import IconButton from '@/shared/ui/IconButton.vue';
import { type Column, deleteColumn, moveColumn } from './changes.ts';
import ColumnDialog from './ColumnDialog.vue';
import DeleteColumnDialog from './DeleteColumnDialog.vue';

const { project, column, columns, count } = defineProps<{
  project: ProjectDetailFragment;
  column: Column;
  columns: Column[];
  count: number;
}>();
const composer = useComposer();
const dialog = ref<'edit' | 'delete'>();

const others = computed(() => columns.filter(({ id }) => id !== column.id));
const isOverLimit = computed(() => column.wipLimit !== null && count > column.wipLimit);

const moveAfter = (after: Column | undefined): unknown =>
  moveColumn(project.id, column, after).catch(reportUnsaved);
const remove = (): unknown =>
  column.taskCount > 0 ? (dialog.value = 'delete') : deleteColumn(column).catch(reportUnsaved);

const actions = computed(() => {
  const index = columns.indexOf(column);
  return [
    { label: t('board.editColumn'), icon: Pencil, run: () => (dialog.value = 'edit') },
    index > 0 && { label: t('board.moveLeft'), icon: ArrowLeft, run: () => moveAfter(columns[index - 2]) },
    index < others.value.length && {
      label: t('board.moveRight'),
      icon: ArrowRight,
      run: () => moveAfter(columns[index + 1]),
    },
    heirOf(column, others.value) !== undefined && {
      label: t('board.deleteColumn'),
      icon: Trash2,
      run: remove,
    },
  ].filter((action) => action !== false);
});
</script>

<template>
  <div class="flex h-10 shrink-0 items-center ps-3.5 pe-1">
    <StatusIcon :status="column.status" :cancelled="column.cancelled" />
    <h2 dir="auto" class="ms-2 truncate font-medium">{{ column.name }}</h2>
    <span
      class="ms-2 flex flex-1 items-center gap-1 text-xs whitespace-nowrap tabular-nums"
      :class="isOverLimit ? 'font-medium text-danger' : 'text-muted'"
    >
      {{
        column.wipLimit
          ? $t('board.ofLimit', {
              count: formatNumber(count),
              limit: formatNumber(column.wipLimit),
            })
          : formatNumber(count)
      }}
      <span v-if="isOverLimit" role="img" :aria-label="$t('board.overLimit')" :title="$t('board.overLimit')"
        ><TriangleAlert class="size-3.5"
      /></span>
    </span>
    <ActionMenu
      v-if="project.permissions.administer"
      :label="$t('board.columnActions', { name: column.name })"
      :actions="actions"
    />
    <IconButton
      v-if="project.permissions.contribute"
      :icon="Plus"
      :label="$t('groups.addTask', { name: column.name })"
      @click="composer.open({ status: column.status, columnId: column.id })"
    />
    <ColumnDialog
      v-if="dialog === 'edit'"
      :project-id="project.id"
      :column="column"
      @close="dialog = undefined"
    />
    <DeleteColumnDialog
      v-if="dialog === 'delete'"
      :column="column"
      :others="others"
      @close="dialog = undefined"
    />
  </div>
</template>
