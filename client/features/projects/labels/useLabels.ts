import { useQuery } from '@vue/apollo-composable';
import { v7 as newId } from 'uuid';
import { computed, h, reactive } from 'vue';
import { cache } from '@/shared/api/apollo.ts';
import { refetchOnEvents } from '@/shared/api/events.ts';
import { change } from '@/shared/api/mutate.ts';
import {
  CreateLabelDocument,
  DeleteLabelDocument,
  type LabelColor,
  LabelsDocument,
  type TaskLabelFragment as Label,
  UpdateLabelDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Option } from '@/shared/ui/option.ts';
import { undoable } from '@/shared/undo/useUndo.ts';
import { COLORS } from './colors.ts';
import LabelDot from './LabelDot.vue';

interface Labels {
  all: Label[];
  options: Option[];
  canManage: boolean;
  /** The label can be used at once: later changes are sent after this one. */
  create: (name: string) => { label: Label; saved: Promise<unknown> };
}

export const dotOf =
  (color: LabelColor): Option['icon'] =>
  () =>
    h(LabelDot, { color });

export function useLabels(projectId: string): Labels {
  const query = useQuery(LabelsDocument, { id: projectId });
  refetchOnEvents(query, (event) => event.projectId === projectId && event.type.startsWith('label.'));
  const all = computed(() => query.result.value?.project.labels ?? []);

  function create(name: string): ReturnType<Labels['create']> {
    const colors = Object.keys(COLORS) as LabelColor[];
    const fields = { id: newId(), name, color: colors[all.value.length % colors.length] ?? 'GRAY' };
    const label = { __typename: 'Label', ...fields } as const;
    const show = (): unknown =>
      cache.updateQuery({ query: LabelsDocument, variables: { id: projectId } }, (data) =>
        data
          ? {
              project: {
                ...data.project,
                labels: [...data.project.labels.filter(({ id }) => id !== label.id), label],
              },
            }
          : data,
      );
    return {
      label,
      saved: change(
        CreateLabelDocument,
        { input: { ...fields, projectId } },
        { optimistic: show, update: show },
      ),
    };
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

export function updateLabel(
  { id, name }: Label,
  input: { name: string } | { color: LabelColor },
): Promise<unknown> {
  const fields = Object.fromEntries(Object.entries(input).map(([field, value]) => [field, () => value]));
  const optimistic = (): unknown => cache.modify({ id: `Label:${id}`, fields });
  return undoable(t('labels.updated', { name }), change(UpdateLabelDocument, { id, input }, { optimistic }));
}

export function deleteLabel({ id, name }: Label): Promise<unknown> {
  // Lists leave out what the cache no longer holds.
  const hide = (): unknown => cache.evict({ id: `Label:${id}` });
  return undoable(
    t('labels.deleted', { name }),
    change(DeleteLabelDocument, { id }, { optimistic: hide, update: hide }),
  );
}
