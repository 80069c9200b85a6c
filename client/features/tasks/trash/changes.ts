import { patchTasks, settleTasks } from '@/features/tasks/tasks/index.ts';
import { RestoreTaskDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { announce } from '@/shared/undo/useUndo.ts';

const restore = changeKind({
  name: 'task.restore',
  operation: RestoreTaskDocument,
  variables: ({ taskIds: [id = ''] }: Change<null>) => ({ id }),
  show: ({ taskIds }) => patchTasks(taskIds, () => ({ trashedAt: null })),
  settle: settleTasks,
});

export const kinds = [restore];

export const restoreTask = ({ id, name }: { id: string; name: string }): Promise<void> =>
  announce(enqueue(restore, () => ({ detail: null, label: t('trash.restored', { name }), taskIds: [id] })));
