import type { Reference } from '@apollo/client/core';
import { cache } from '@/shared/api/apollo.ts';
import { change } from '@/shared/api/mutate.ts';
import type { StoredPages } from '@/shared/api/paging.ts';
import {
  CreateCommentDocument,
  type CreateCommentMutation,
  DeleteCommentDocument,
  UpdateCommentDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import { undoable } from '@/shared/undo/useUndo.ts';

export interface NewComment {
  id: string;
  body: string;
}

/** The cached list has the newest first. */
function editList(taskId: string, edit: (nodes: Reference[]) => Reference[]): void {
  cache.modify({
    id: `Task:${taskId}`,
    fields: {
      comments: (stored) => ({
        ...(stored as StoredPages),
        nodes: edit((stored as StoredPages).nodes ?? []),
      }),
    },
  });
}

export function createComment(taskId: string, { id, body }: NewComment): Promise<CreateCommentMutation> {
  const __ref = `Comment:${id}`;
  const update = (): void =>
    editList(taskId, (nodes) => (nodes.some((node) => node.__ref === __ref) ? nodes : [{ __ref }, ...nodes]));
  return change(CreateCommentDocument, { input: { id, taskId, body } }, { update });
}

export const updateComment = (id: string, body: string, base: string): Promise<unknown> =>
  undoable(t('comments.done.updated'), change(UpdateCommentDocument, { id, body, base }));

export function deleteComment(taskId: string, id: string): Promise<unknown> {
  const remove = (): void =>
    editList(taskId, (nodes) => nodes.filter(({ __ref }) => __ref !== `Comment:${id}`));
  return undoable(
    t('comments.done.deleted'),
    change(DeleteCommentDocument, { id }, { optimistic: remove, update: remove }),
  );
}
