import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { importRoutes } from './import.routes.ts';

export const imports: Feature = {
  routes: importRoutes,
  extensions: [subjectKinds.add({ kind: 'project', verbs: ['imported'] })],
};

export type { ImportOptions } from './import.inputs.ts';
export type { ImportReport } from './import.report.ts';
export { importFile } from './import.service.ts';
export { FORMATS } from './reading/shape.ts';
export { dateOrderOf, readDate } from './table/dates.ts';
export { decodeText } from './table/decode.ts';
export { identityOf } from './table/numbers.ts';
export { readTable, type Table } from './table/read-table.ts';
export { analyzeAfterAdding } from './writing/analyze.ts';
