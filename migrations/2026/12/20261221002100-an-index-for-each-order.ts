import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      create extension if not exists btree_gin;
      drop index tasks_by_creator, tasks_by_text;
      create index tasks_by_text on tasks using gin (project_id, search_text gin_trgm_ops) with (gin_pending_list_limit = 64);
      create index tasks_by_change on tasks (project_id, updated_at, id);
      create index tasks_by_status on tasks (project_id, status, id);
      create index tasks_by_priority on tasks (project_id, priority, id);
      create index tasks_by_title on tasks (project_id, (left(search_text, 120) collate "C"), id);
      create index tasks_by_due_date on tasks (project_id, coalesce(due_date, 'infinity'), id);
      create index tasks_to_do on tasks (assignee_id, coalesce(due_date, 'infinity'), id)
        where assignee_id is not null and status <> 'done' and trashed_at is null;
    `);
  }

  override down(): void {
    this.addSql(`
      drop index tasks_by_text, tasks_by_change, tasks_by_status, tasks_by_priority, tasks_by_title, tasks_by_due_date, tasks_to_do;
      create index tasks_by_text on tasks using gin (search_text gin_trgm_ops);
      create index tasks_by_creator on tasks (creator_id, project_id) where trashed_at is null;
    `);
  }
}
