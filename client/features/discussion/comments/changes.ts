import type { Reference } from '@apollo/client/core';
import { MAX_DESCRIPTION_LENGTH } from '#common/limits';
import { cache } from '@/shared/api/cache.ts';
import type { StoredPages } from '@/shared/api/paging.ts';
import { ensureValid, textProblem } from '@/shared/api/validation.ts';
import {
  type CommentDetailFragment as Comment,
  CommentDetailFragmentDoc,
  CommentsDocument,
  CreateCommentDocument,
  DeleteCommentDocument,
  MeDocument,
  UpdateCommentDocument,
} from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change } from '@/shared/outbox/change.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { announce } from '@/shared/undo/useUndo.ts';

type CommentChange = Change<{ id: string }, string>;

const NO_COMMENTS = {
  __typename: 'CommentConnection',
  pageInfo: { __typename: 'PageInfo', hasNextPage: false, endCursor: null },
} as const;

/** The cached list has the newest first. */
function editList(
  { taskIds: [taskId], detail }: CommentChange,
  edit: (others: Reference[], own: Reference) => Reference[],
): void {
  const own = { __ref: `Comment:${detail.id}` };
  cache.modify<{ comments: StoredPages }>({
    id: `Task:${taskId}`,
    fields: { comments: (stored) => ({ ...stored, nodes: edit((stored as StoredPages).nodes ?? [], own) }) },
  });
}

function store(data: Comment): void {
  cache.writeFragment({
    id: `Comment:${data.id}`,
    fragment: CommentDetailFragmentDoc,
    fragmentName: 'CommentDetail',
    data,
  });
}

function list(change: CommentChange): void {
  editList(change, (nodes, own) =>
    nodes.some(({ __ref }) => __ref === own.__ref) ? nodes : [own, ...nodes],
  );
}

const create = changeKind({
  name: 'comment.create',
  operation: CreateCommentDocument,
  variables: ({ taskIds: [taskId = ''], detail: { id }, text: body = '' }: CommentChange) => ({
    input: { id, taskId, body },
  }),
  show(change) {
    const {
      taskIds: [id = ''],
      detail,
      text: body = '',
      madeAt: createdAt,
    } = change;
    const variables = { id, first: 0 };
    // So that it also shows where the task's other comments are not on the device.
    cache.updateQuery({ query: CommentsDocument, variables }, (known) =>
      known
        ? undefined
        : { task: { __typename: 'Task' as const, id, comments: { ...NO_COMMENTS, nodes: [] } } },
    );
    store({
      __typename: 'Comment',
      id: detail.id,
      body,
      createdAt,
      editedAt: null,
      authorName: null,
      author: cache.readQuery({ query: MeDocument })?.me ?? null,
      mentions: [],
      reactions: [],
      permissions: { __typename: 'CommentPermissions', update: true, delete: true },
    });
    list(change);
  },
  settle(change, { commentCreate }) {
    store(commentCreate.comment);
    list(change);
  },
});

const update = changeKind({
  name: 'comment.update',
  operation: UpdateCommentDocument,
  merges: 'paragraphs',
  variables: ({ detail: { id }, text: body = '', base = '' }: CommentChange) => ({ id, body, base }),
  show: ({ detail, text }) => void cache.modify({ id: `Comment:${detail.id}`, fields: { body: () => text } }),
  settle: (_, { commentUpdate }) => store(commentUpdate.comment),
});

const remove = changeKind({
  name: 'comment.delete',
  operation: DeleteCommentDocument,
  variables: ({ detail: { id } }: CommentChange) => ({ id }),
  show: (change) => editList(change, (nodes, own) => nodes.filter(({ __ref }) => __ref !== own.__ref)),
  needsSubject: false,
});

export const kinds = [create, update, remove];

export function ensureBody(body: string): void {
  ensureValid({ body: textProblem(body, MAX_DESCRIPTION_LENGTH, 'is required') });
}

export const createComment = (taskId: string, text: string, id: string): Promise<void> =>
  announce(
    enqueue(create, () => ({
      detail: { id },
      text,
      label: t('comments.done.created'),
      taskIds: [taskId],
      makes: [id],
    })),
  );

export async function updateComment(taskId: string, id: string, text: string, base: string): Promise<void> {
  ensureBody(text);
  const label = t('comments.done.updated');
  await announce(enqueue(update, () => ({ detail: { id }, text, base, label, taskIds: [taskId], slot: id })));
}

export const deleteComment = (taskId: string, id: string): Promise<void> =>
  announce(enqueue(remove, () => ({ detail: { id }, label: t('comments.done.deleted'), taskIds: [taskId] })));
