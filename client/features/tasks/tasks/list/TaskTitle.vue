<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { TitleField } from '../dialogs.ts';
import TaskLink from './TaskLink.vue';

/** A task's link, which turns into a field for its title. The command for that sends the link a `rename` event. */
defineOptions({ inheritAttrs: false });
defineProps<{ task: TaskSummaryFragment; siblings: readonly { id: string }[] }>();
const isRenaming = ref(false);
const link = useTemplateRef<{ $el: HTMLElement }>('link');

const rename = (): unknown => (isRenaming.value = true);

async function finish(byKey: boolean): Promise<void> {
  isRenaming.value = false;
  await nextTick();
  if (byKey) link.value?.$el.focus();
}

defineExpose({ rename });
</script>

<template>
  <TitleField v-if="isRenaming" :task="task" @close="finish" />
  <TaskLink
    v-show="!isRenaming"
    ref="link"
    data-renames
    :task="task"
    :siblings="siblings"
    v-bind="$attrs"
    @rename="rename"
    ><slot>{{ task.title }}</slot></TaskLink
  >
</template>
