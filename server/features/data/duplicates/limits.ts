// A copy costs its sender one small request, whatever it holds, and copies of copies double.
import { MEBIBYTE } from '#common/limits';
import type { Context } from '#platform/context';
import { type Sql, sql } from '#platform/database/sql';
import { ensure, found, invalid } from '#platform/errors';
import { taskBytes } from '#features/tasks/tasks';

interface CopyLimits {
  /** Of tasks, and of attachments. */
  count: number;
  /** Of text and files together. */
  mebibytes: number;
}

export const PROJECT_COPY: CopyLimits = { count: 200_000, mebibytes: 1024 };
/** Lower, as it holds its project's lock and leaves an event for each task. */
export const TASK_COPY: CopyLimits = { count: 10_000, mebibytes: 200 };

/** For the `tasks t` that pass. Check the rights first: a refusal tells of their size. */
export async function ensureCopyFits(
  { db }: Context,
  isCopied: Sql,
  { count, mebibytes }: CopyLimits,
): Promise<void> {
  const [row] = await db.rows<{ tasks: number; attachments: number; bytes: number }>(sql`
    select count(*) as tasks, coalesce(sum(files.count), 0)::float8 as attachments,
      coalesce(sum(${taskBytes} + files.bytes), 0)::float8 as bytes
    from tasks t, lateral (
      select count(*), coalesce(sum(a.size), 0) as bytes from attachments a
      where a.task_id = t.id and a.trashed_at is null) files
    where ${isCopied}`);
  const totals = found(row);
  for (const kind of ['tasks', 'attachments'] as const)
    ensure(totals[kind] <= count, () => invalid({ copy: `can hold at most ${count} ${kind}` }));
  ensure(totals.bytes <= mebibytes * MEBIBYTE, () =>
    invalid({ copy: `can hold at most ${mebibytes} MiB of text and attachments` }),
  );
}
