import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create table attachments (
        id uuid primary key,
        task_id uuid not null references tasks on delete cascade,
        name text not null,
        search_text text not null,
        media_type text not null,
        size integer not null,
        uploader_id uuid references users on delete set null,
        created_at timestamptz not null,
        trashed_at timestamptz
      );
      create index attachments_by_task on attachments (task_id, created_at, id);
      create index attachments_in_trash on attachments (trashed_at) where trashed_at is not null;

      create table attachment_files (
        id uuid primary key,
        attachment_id uuid references attachments on delete cascade,
        started_at timestamptz not null
      );
      create index attachment_files_by_attachment on attachment_files (attachment_id);

      create table attachment_chunks (
        file_id uuid not null references attachment_files on delete cascade,
        number integer not null,
        bytes bytea not null,
        primary key (file_id, number)
      );
    `);
  }

  override down(): void {
    this.addSql('drop table attachment_chunks, attachment_files, attachments');
  }
}
