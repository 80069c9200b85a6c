import { computed, h } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import type { TaskPriority, TaskStatus } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Option } from '@/shared/ui/option.ts';
import { PRIORITIES, STATUSES } from '../enums.ts';
import { type Column, useColumns } from './columns.ts';
import PriorityIcon from './PriorityIcon.vue';
import StatusIcon from './StatusIcon.vue';
import type { FilterOption } from './taskField.ts';

export const statusOptions = computed((): Option<TaskStatus>[] =>
  STATUSES.map((status) => ({
    value: status,
    label: t(`status.${status}`),
    icon: () => h(StatusIcon, { status }),
  })),
);

export const priorityOptions = computed((): Option<TaskPriority>[] =>
  PRIORITIES.toReversed().map((priority) => ({
    value: priority,
    label: t(`priority.${priority}`),
    icon: () => h(PriorityIcon, { priority }),
  })),
);

export const columnOptionsOf = (columns: Column[]): Option[] =>
  columns.map(({ id, name, status, cancelled }) => ({
    value: id,
    label: name,
    icon: () => h(StatusIcon, { status, cancelled }),
  }));

/** A task's status is its column. The three statuses stand in where there is no one project's columns to offer. */
export const placeOptions = (columns: Column[]): Option[] =>
  columns.length > 0 ? columnOptionsOf(columns) : statusOptions.value;

/** The edit for one of `placeOptions`. */
export function placeOf(value: string, columns: Column[]): { status: TaskStatus; columnId?: string } {
  const column = columns.find(({ id }) => id === value);
  return column ? { status: column.status, columnId: column.id } : { status: value as TaskStatus };
}

export function usePlaceOptions(projectId?: string): () => FilterOption[] {
  const columns = useColumns(() => projectId);
  return () =>
    placeOptions(columns.value).map((option, index) => ({ ...option, alias: columns.value[index]?.status }));
}

export function useLabelOptions(projectId?: string): () => Option[] {
  const labels = projectId ? useLabels(projectId) : undefined;
  return () => labels?.options ?? [];
}
