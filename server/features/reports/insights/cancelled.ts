import { type Sql, sql } from '#platform/database/sql';
import { PARENT_ID } from '#platform/loaders';

/**
 * Whether a column of the parent project is cancelled. It goes by the mark as it is now, so that marking a column
 * corrects the past too. A deleted column keeps its mark, for the events that name it.
 */
export const isCancelled = (columnId: Sql): Sql =>
  sql`${columnId} = any(array(select c.id from board_columns c where c.project_id = ${PARENT_ID} and c.cancelled))`;
