import { sumBy } from 'es-toolkit';
import { computed } from 'vue';
import { MAX_ATTACHMENT_MEBIBYTES, MEBIBYTE } from '#common/limits';
import { cache } from '@/shared/api/cache.ts';
import { isOffline } from '@/shared/api/connection.ts';
import { AttachmentsDocument, DeleteAttachmentDocument, MeDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';
import type { Change, ChangeKind, Entry } from '@/shared/outbox/change.ts';
import { keepFile } from '@/shared/outbox/files.ts';
import { changeKind } from '@/shared/outbox/kinds.ts';
import { enqueue } from '@/shared/outbox/outbox.ts';
import { hasEnded, outcomeOf } from '@/shared/outbox/settle.ts';
import { entries } from '@/shared/outbox/store.ts';
import { announce } from '@/shared/undo/useUndo.ts';
import type { Attachment } from './files.ts';

/** All the files that wait without a connection. */
const MAX_WAITING_MEBIBYTES = 100;

type FileFacts = Pick<Attachment, 'id' | 'name' | 'size'>;
export type Upload = Entry & Change<FileFacts>;

function editList(
  [taskId = '']: string[],
  edit: (nodes: Attachment[]) => Attachment[],
  orNone?: Attachment[],
): void {
  cache.updateQuery({ query: AttachmentsDocument, variables: { taskId } }, (data) => {
    const nodes = data?.task.attachments.nodes ?? orNone;
    if (!nodes) return undefined;
    const attachments = { __typename: 'AttachmentConnection', nodes: edit(nodes) } as const;
    return { task: { __typename: 'Task', id: taskId, attachments } as const };
  });
}

const upload: ChangeKind<FileFacts, never, { media_type: string; name: string; created_at: string }> = {
  name: 'attachment.upload',
  operation: { pathOf: ({ taskIds: [taskId] }) => `api/tasks/${taskId}/attachments` },
  // A form would escape the quotes in a name.
  variables: ({ detail: { id, name } }) => ({ id, name }),
  // The panel lists the uploads themselves.
  show: () => undefined,
  settle({ taskIds, detail }, { name, media_type: mediaType, created_at: createdAt }) {
    const attachment: Attachment = {
      __typename: 'Attachment',
      ...detail,
      taskId: taskIds[0] ?? '',
      name,
      mediaType,
      createdAt,
      uploader: cache.readQuery({ query: MeDocument })?.me ?? null,
      permissions: { __typename: 'AttachmentPermissions', delete: true },
    };
    editList(
      taskIds,
      (nodes) => (nodes.some(({ id }) => id === detail.id) ? nodes : [...nodes, attachment]),
      [],
    );
  },
};

const remove = changeKind({
  name: 'attachment.delete',
  operation: DeleteAttachmentDocument,
  variables: ({ detail: { id } }: Change<{ id: string }>) => ({ id }),
  show: ({ taskIds, detail }) => editList(taskIds, (nodes) => nodes.filter(({ id }) => id !== detail.id)),
  needsSubject: false,
});

export const kinds = [upload, remove];

export const uploads = computed(
  () => entries.value.filter((entry) => entry.kind === upload.name && !hasEnded(entry)) as Upload[],
);

export const sizeProblemOf = ({ size }: File): string | undefined =>
  size > MAX_ATTACHMENT_MEBIBYTES * MEBIBYTE
    ? t('attachments.tooLarge', { n: MAX_ATTACHMENT_MEBIBYTES })
    : undefined;

/** Puts the file in the outbox, or says why it cannot go there. */
export async function attach(taskId: string, file: File, id: string): Promise<string | undefined> {
  const { name, size } = file;
  const problem = sizeProblemOf(file);
  if (problem) return problem;
  const waiting = size + sumBy(uploads.value, ({ detail }) => detail.size);
  if (isOffline.value && waiting > MAX_WAITING_MEBIBYTES * MEBIBYTE)
    return t('attachments.tooManyWaiting', { n: MAX_WAITING_MEBIBYTES });

  const label = t('attachments.attached', { name });
  await keepFile(id, file);
  const entry = await enqueue(upload, () => ({ detail: { id, name, size }, label, taskIds: [taskId] }), id);
  // Until it has arrived, its row has a button to cancel it. Hours later, it is no longer the change to undo.
  if (!isOffline.value)
    void outcomeOf(entry).then((changeId) => (changeId ? announce(Promise.resolve(entry)) : undefined));
  return undefined;
}

export const deleteAttachment = ({ id, taskId, name }: Attachment): Promise<void> =>
  announce(
    enqueue(remove, () => ({ detail: { id }, label: t('attachments.deleted', { name }), taskIds: [taskId] })),
  );
