import { Migration } from '@mikro-orm/migrations';

/**
 * The board's migration numbers the keys of the Go service's projects for each owner. This numbers them across owners,
 * but only in the transaction that made them: later, the identifiers are in use.
 */
export default class extends Migration {
  override up(): void {
    this.addSql(`
      with counted as (
        select id, stem, row_number() over (partition by stem order by created_at, id) as nth
        from projects, rtrim(key, '0123456789') as stem
        where not exists (select from projects where last_event_number > 0)
          and exists (select from taskflow_migrations where name = '20261221000300-board' and executed_at = now())
      )
      update projects p set key = stem || nth from counted where counted.id = p.id and nth > 1;
    `);
  }

  override down(): void {
    // The keys are as good for the release before.
  }
}
