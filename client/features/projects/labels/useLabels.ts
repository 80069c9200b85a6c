import { v7 as newId } from 'uuid';
import { computed, h, reactive } from 'vue';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { useQuery } from '@/shared/api/useQuery.ts';
import {
  type LabelColor,
  LabelsDocument,
  type TaskLabelFragment as Label,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import type { Option } from '@/shared/ui/option.ts';
import { COLORS } from './colors.ts';
import { creation } from './creation.ts';
import LabelDot from './LabelDot.vue';

interface Labels {
  all: Label[];
  options: Option[];
  canManage: boolean;
  /** The label can be used at once: later changes are sent after this one. */
  create: (name: string) => Label;
}

export const dotOf =
  (color: LabelColor): Option['icon'] =>
  () =>
    h(LabelDot, { color });

export function useLabels(projectId: string): Labels {
  const query = useQuery(LabelsDocument, { id: projectId });
  refetchOnEvents(query, (event) => event.projectId === projectId && event.type.startsWith('label.'));
  const all = computed(() => query.result.value?.project.labels ?? []);

  function create(name: string): Label {
    const colors = Object.keys(COLORS) as LabelColor[];
    const color = colors[all.value.length % colors.length] ?? 'GRAY';
    const label = { __typename: 'Label', id: newId(), name, color } as const;
    const made = {
      detail: { projectId, label },
      label: t('labels.created', { name }),
      taskIds: [],
      makes: [label.id],
    };
    void enqueue(creation, () => made);
    return label;
  }

  return reactive({
    all,
    options: computed(() =>
      all.value.map(({ id, name, color }) => ({ value: id, label: name, icon: dotOf(color) })),
    ),
    canManage: computed(() => query.result.value?.project.permissions.administer ?? false),
    create,
  });
}
