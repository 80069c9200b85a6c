import type { Feature } from '#platform/feature';
import { eventTypes } from '#features/activity/history';
import { importRoutes } from './import.routes.ts';

export const imports: Feature = { routes: importRoutes, extensions: [eventTypes.add(['project.imported'])] };

export type { ImportOptions } from './import.inputs.ts';
export type { ImportReport } from './import.report.ts';
export { importFile } from './import.service.ts';
export { DATE_ORDERS, FORMATS, MAX_IMPORT_MEBIBYTES } from './reading/shape.ts';
