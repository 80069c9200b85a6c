// The ORM builds each statement anew and sends it unprepared, which costs more than all else in a small change.
// These give its unit of work prepared statements for the reads and writes that nearly every change makes.
import { type ChangeSet, ChangeSetType, type EntityClass, type EntityManager } from '@mikro-orm/postgresql';
import { joinSql, type Sql, sql, trusted } from './sql.ts';

/** A whole row, as `storedColumnsOf` selects it. */
export type StoredRow = { id: string } & Record<string, unknown>;

/** The row as an entity whose changes are written. One that the transaction already has keeps its edits. */
export function entityOf<T extends object>(em: EntityManager, type: EntityClass<T>, row: StoredRow): T {
  return (
    em.getUnitOfWork().getById<T>(type.name, row.id as never) ??
    em.map(type, row as never, { validate: false, cascade: false } as object)
  );
}

/**
 * The ORM's own flush opens an `AsyncLocalStorage`, only to catch a lifecycle hook that flushes, and we have no such
 * hooks. Before Node 24 the first use of one slows every promise in the process for good.
 */
export function flushWithoutAsyncStorage(em: EntityManager): void {
  const unitOfWork = em.getUnitOfWork() as unknown as {
    doCommit(): Promise<void>;
    postCommitCleanup(): void;
  };
  const flush = (): Promise<void> => unitOfWork.doCommit().finally(() => unitOfWork.postCommitCleanup());
  let last = Promise.resolve();
  em.flush = () => (last = last.then(flush, flush));
}

/**
 * Takes the pending writes as statements that can run as parts of one, and lets go of all entities, so nothing may
 * change them afterwards. Undefined, with all left to `em.flush`, where their order could matter.
 */
export function takeWrites(em: EntityManager): Sql[] | undefined {
  const unitOfWork = em.getUnitOfWork();
  unitOfWork.computeChangeSets();
  const changes = unitOfWork.getChangeSets();
  if (new Set(changes.map(({ name }) => name)).size < changes.length || !changes.every(isPlain))
    return undefined;
  const statements = changes.map(statementOf);
  em.clear();
  return statements;
}

type Change = ChangeSet<Record<string, unknown>>;

/** An insert that leaves a column to its default needs the ORM to read that back. */
function isPlain({ type, meta, payload }: Change): boolean {
  if (type === ChangeSetType.UPDATE) return meta.primaryKeys.join() === 'id';
  return (
    type === ChangeSetType.CREATE &&
    meta.props.every(
      (prop) => payload[prop.name] !== undefined || (prop.default ?? prop.defaultRaw) === undefined,
    )
  );
}

function statementOf({ type, meta, payload, entity }: Change): Sql {
  const table = trusted(meta.tableName);
  const written = meta.props.filter(({ name }) => payload[name] !== undefined);
  const columns = joinSql(
    written.map(({ fieldNames }) => trusted(`"${fieldNames.join()}"`)),
    ', ',
  );
  const values = joinSql(
    written.map(({ name }) => sql`${payload[name]}`),
    ', ',
  );
  return type === ChangeSetType.CREATE
    ? sql`insert into ${table} (${columns}) values (${values})`
    : sql`update ${table} set (${columns}) = row(${values}) where id = ${entity.id}`;
}

/** One statement for several that do not depend on each other's rows. */
export const together = (writes: Sql[], last: Sql): Sql =>
  writes.length === 0
    ? last
    : sql`with ${joinSql(
        writes.map((write, index) => sql`${trusted(`write_${index}`)} as (${write})`),
        ', ',
      )} ${last}`;
