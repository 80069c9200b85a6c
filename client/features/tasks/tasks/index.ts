import { List } from '@lucide/vue';
import { defineAsyncComponent } from 'vue';
import { byId } from '@/shared/api/cache.ts';
import type { Feature } from '@/shared/feature.ts';
import { taskListField } from './cache/lists.ts';
import NewTaskButton from './create/NewTaskButton.vue';
import NewTaskHost from './create/NewTaskHost.vue';
import NewTaskLink from './create/NewTaskLink.vue';
import TaskListPage from './list/TaskListPage.vue';
import TaskPanelHost from './panel/TaskPanelHost.vue';
import TaskCommands from './selection/TaskCommands.vue';

export const tasks: Feature = {
  routes: [
    {
      parent: 'project',
      name: 'project.list',
      path: '',
      component: TaskListPage,
      meta: { tab: { label: 'tasks.list', icon: List, order: 10 } },
    },
  ],
  extensions: {
    'sidebar.top': NewTaskLink,
    'shell.panel': TaskPanelHost,
    'shell.overlay': TaskCommands,
    'project.header': NewTaskButton,
    'composer.field': defineAsyncComponent(() => import('./labels/NewTaskLabels.vue')),
    'task.part': defineAsyncComponent(() => import('./subtasks/SubtaskSection.vue')),
  },
  lastExtensions: { 'shell.overlay': NewTaskHost },
  changeKinds: async () => (await import('./outbox/kinds.ts')).kinds,
  typePolicies: {
    Query: { fields: { tasks: taskListField, task: byId('Task'), taskGroups: { merge: false } } },
    Project: { fields: { columns: { merge: false } } },
    Task: { fields: { labels: { merge: false }, subtaskProgress: { merge: false } } },
  },
};

export { patchTasks } from './cache/expected.ts';
export { allHeld, type HeldTask, heldTasks, passing, tasksIn } from './cache/held.ts';
export { outdated, readTask, receiveTasks } from './cache/lists.ts';
export { type TaskEdit, updateTask, updateTasks } from './changes.ts';
export { default as TaskChoices } from './choices/TaskChoices.vue';
export { taskWritten } from './create/events.ts';
export { default as NewTaskButton } from './create/NewTaskButton.vue';
export { presetNewTasks, useComposer } from './create/useComposer.ts';
export { default as ProjectChoices } from './create/ProjectChoices.vue';
export { default as DueChip } from './fields/DueChip.vue';
export { FieldBadges } from './fields/FieldBadges.ts';
export { default as FieldIcon } from './fields/FieldIcon.vue';
export { byColumn } from './fields/groupings.ts';
export { columnOptionsOf, statusOptions } from './fields/options.ts';
export { describeValue } from './fields/parts.ts';
export { default as PriorityIcon } from './fields/PriorityIcon.vue';
export { default as ProjectName } from './fields/ProjectName.vue';
export { default as StatusButton } from './fields/StatusButton.vue';
export { default as StatusIcon } from './fields/StatusIcon.vue';
export type { Group, Grouping } from './fields/taskField.ts';
export { default as TaskStatus } from './fields/TaskStatus.vue';
export { useShownFields } from './fields/useShownFields.ts';
export { default as GroupHeader } from './groups/GroupHeader.vue';
export { presetOf } from './groups/presetOf.ts';
export { type Fold, useFolds } from './groups/useFolds.ts';
export { useGroupCounts } from './groups/useGroupCounts.ts';
export { useIsNear } from './groups/useIsNear.ts';
export { default as DisplayMenu } from './list/DisplayMenu.vue';
export { default as FilterBar } from './list/FilterBar.vue';
export { default as TaskCount } from './list/TaskCount.vue';
export { default as TaskLink } from './list/TaskLink.vue';
export { default as TaskRow } from './list/TaskRow.vue';
export { default as TaskTitle } from './list/TaskTitle.vue';
export { useDisplay } from './list/useDisplay.ts';
export { useTaskFilter } from './list/useTaskFilter.ts';
export { type TaskList, useTaskList } from './list/useTaskList.ts';
export { expectedFields, expectedPosition, inputOf, replacedBy } from './outbox/edit.ts';
export { settleTasks } from './outbox/kinds.ts';
export { theirValues } from './outbox/theirs.ts';
export { describeEdit, nameOf } from './outbox/words.ts';
export { offerTaskActions, type TaskAction } from './selection/actions.ts';
export { focusedTaskId, linkOf } from './selection/focus.ts';
export { default as SelectBox } from './selection/SelectBox.vue';
export { onFocusedTask, useKeyboardCarry } from './selection/useKeyboardCarry.ts';
export { offerForSelection } from './selection/useSelection.ts';
export { assigneeOptionOf } from './assignee/useAssigneeOptions.ts';
export { idsIn, oneOf } from './fields/params.ts';
export { type FieldFilters, partsOf } from './fields/parts.ts';
export type { FieldFilter } from './fields/taskField.ts';
