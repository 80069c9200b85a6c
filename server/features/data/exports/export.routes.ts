import { z } from 'zod';
import { downloadRoute } from '#platform/rest/byte-route';
import { oneOf } from '#platform/validation';
import { EXPORT_FORMATS, exportProject, MEDIA_TYPES } from './export.service.ts';

export const exportRoutes = [
  downloadRoute({
    path: '/api/projects/{id}/export',
    name: 'exportProject',
    tag: 'Import and export',
    summary: 'Export a project',
    query: z.object({
      format: oneOf(EXPORT_FORMATS)
        .default('json')
        .describe(
          '`json` is complete, and comes in a zip when there are attachments. `csv` has a row for each task.',
        ),
    }),
    mediaTypes: Object.values(MEDIA_TYPES),
    send: ({ ctx, params, query }) => exportProject(ctx, params.id, query.format),
  }),
];
