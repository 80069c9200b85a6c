import { Migration } from '@mikro-orm/migrations';
import { searchTextOf } from '../../../server/platform/text/search.ts';

const SEARCHED_COLUMNS = { users: 'name, email', projects: 'name, description', tasks: 'title, description' };
const BATCH_SIZE = 1000;

export default class extends Migration {
  override async up(): Promise<void> {
    for (const [table, columns] of Object.entries(SEARCHED_COLUMNS)) {
      await this.execute(`alter table ${table} add search_text text`);
      await this.fill(table, columns);
      await this.execute(`alter table ${table} alter search_text set not null`);
    }
  }

  override down(): void {
    for (const table of Object.keys(SEARCHED_COLUMNS)) this.addSql(`alter table ${table} drop search_text`);
  }

  private async fill(table: string, columns: string): Promise<void> {
    await this.execute(
      `declare unfilled cursor for select id, array[${columns}]::text[] as parts from ${table}`,
    );
    for (;;) {
      const rows = (await this.execute(`fetch ${BATCH_SIZE} from unfilled`)) as {
        id: string;
        parts: string[];
      }[];
      if (rows.length === 0) break;
      const folded = rows.map(({ id, parts }) => ({ id, text: searchTextOf(...parts) }));
      await this.execute(
        `update ${table} set search_text = folded.text
         from jsonb_to_recordset(?) as folded (id uuid, text text) where ${table}.id = folded.id`,
        [JSON.stringify(folded)],
      );
    }
    await this.execute('close unfilled');
  }
}
