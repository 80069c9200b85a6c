import { cache } from '@/shared/api/cache.ts';
import { CreateLabelDocument, LabelsDocument, type TaskLabelFragment } from '@/shared/generated/graphql.ts';
import type { Change } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';

export const creation = changeKind({
  name: 'label.create',
  operation: CreateLabelDocument,
  variables: ({ detail: { projectId, label } }: Change<{ projectId: string; label: TaskLabelFragment }>) => ({
    input: { projectId, id: label.id, name: label.name, color: label.color },
  }),
  show({ detail: { projectId, label } }) {
    cache.updateQuery({ query: LabelsDocument, variables: { id: projectId } }, (data) => {
      if (!data || data.project.labels.some(({ id }) => id === label.id)) return undefined;
      return { project: { ...data.project, labels: [...data.project.labels, label] } };
    });
  },
});
