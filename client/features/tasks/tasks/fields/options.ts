import { computed, h } from 'vue';
import { useLabels } from '@/features/projects/labels/index.ts';
import type { TaskPriority, TaskStatus } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Option } from '@/shared/ui/option.ts';
import { PRIORITIES, STATUSES } from '../enums.ts';
import PriorityIcon from './PriorityIcon.vue';
import StatusIcon from './StatusIcon.vue';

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

export const columnOptionsOf = (columns: { id: string; name: string; status: TaskStatus }[]): Option[] =>
  columns.map(({ id, name, status }) => ({ value: id, label: name, icon: () => h(StatusIcon, { status }) }));

export function useLabelOptions(projectId: string): () => Option[] {
  const labels = useLabels(projectId);
  return () => labels.options;
}
