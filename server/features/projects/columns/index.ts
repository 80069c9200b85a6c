import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { Column } from './column.entity.ts';
import { loadColumn } from './column.queries.ts';
import { ColumnResolver } from './column.resolver.ts';
import { columnRoutes } from './column.routes.ts';
import { firstColumns } from './first-columns.ts';

export const columns: Feature = {
  entities: [Column],
  resolvers: [ColumnResolver],
  routes: columnRoutes,
  extensions: [
    subjectKinds.add({
      kind: 'column',
      verbs: ['created', 'updated', 'moved', 'deleted', 'restored'],
      nameOf: async (ctx, id) => (await loadColumn(ctx, id))?.name,
    }),
    firstColumns,
  ],
};

export { Column };
export {
  type ChangedColumn,
  columnOrHeir,
  columnsIn,
  ensureMayArrange,
  firstColumnOf,
  isLastOfStatus,
  readColumns,
} from './column.changes.ts';
export { columnCreateInput } from './column.inputs.ts';
export { loadColumn, loadColumns } from './column.queries.ts';
export { createColumn, MAX_COLUMNS } from './column.service.ts';
export { ColumnPayload } from './column.resolver.ts';
export { type Status, status, STATUSES, TaskStatus } from './status.ts';
