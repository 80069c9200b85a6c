import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { Attachment } from './attachment.entity.ts';
import { loadAttachment } from './attachment.queries.ts';
import { AttachmentResolver, TaskAttachmentsResolver } from './attachment.resolver.ts';
import { attachmentRoutes } from './attachment.routes.ts';
import { reverseAttachment } from './attachment.undo.ts';
import { AttachmentChunk, AttachmentFile } from './file.entity.ts';
import { purgeAttachments } from './purge.job.ts';

export const attachments: Feature = {
  entities: [Attachment, AttachmentFile, AttachmentChunk],
  resolvers: [AttachmentResolver, TaskAttachmentsResolver],
  routes: attachmentRoutes,
  jobs: [purgeAttachments],
  extensions: [
    subjectKinds.add({
      kind: 'attachment',
      verbs: ['created', 'deleted', 'restored'],
      nameOf: async (ctx, id) => (await loadAttachment(ctx, id))?.name,
      undo: reverseAttachment,
    }),
  ],
};

// For an exporter: `readAttachment`. For an importer: `storeFile`, then `claimFile`.
export { Attachment };
export { addAttachment, attachmentInput, MAX_ATTACHMENTS } from './attachment.service.ts';
export { claimFile, readAttachment, storeFile } from './file.store.ts';
export { copyAttachments } from './attachment.copies.ts';
