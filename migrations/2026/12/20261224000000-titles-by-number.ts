import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(`
      drop index tasks_by_title;
      create index tasks_by_title on tasks (project_id, (regexp_replace(
        regexp_replace(left(split_part(search_text, chr(10), 1), 120) collate "C", '[0-9]+', '0000000000000000000\\&', 'g'),
        '0*([0-9]{20,})', '\\1', 'g')), id);
    `);
  }

  override down(): void {
    this.addSql(`
      drop index tasks_by_title;
      create index tasks_by_title on tasks (project_id, (left(search_text, 120) collate "C"), id);
    `);
  }
}
