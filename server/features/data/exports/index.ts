import type { Feature } from '#platform/feature';
import { exportRoutes } from './export.routes.ts';

export const exports: Feature = { routes: exportRoutes };

export { CSV_HEADERS, type CsvHeader, descriptionHeader, LATER_HEADERS, unguard } from './csv.ts';
export {
  DOCUMENT_PATH,
  EXPORT_VERSION,
  exportDocument,
  type ExportDocument,
  type ExportedTask,
  PLAIN_FIELDS,
} from './document.ts';
