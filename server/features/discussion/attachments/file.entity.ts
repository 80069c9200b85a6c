import { Entity, Index, PrimaryKey, Property } from '@mikro-orm/core';
import { References } from '#platform/database/reference';
import { Attachment } from './attachment.entity.ts';

/** Holds the chunks of an upload, from before there is an attachment for them to belong to. */
@Entity({ tableName: 'attachment_files' })
@Index({ name: 'attachment_files_by_attachment', properties: ['attachmentId'] })
export class AttachmentFile {
  @PrimaryKey({ type: 'uuid' })
  id!: string;

  /** Null while the bytes are arriving. */
  @References(() => Attachment, { nullable: true })
  attachmentId!: string | null;

  @Property({ type: 'timestamptz' })
  startedAt!: Date;
}

@Entity({ tableName: 'attachment_chunks' })
export class AttachmentChunk {
  @References(() => AttachmentFile, { primary: true })
  fileId!: string;

  /** Counts up from 0. */
  @PrimaryKey({ type: 'integer', autoincrement: false })
  number!: number;

  @Property({ type: 'blob' })
  bytes!: Buffer;
}
