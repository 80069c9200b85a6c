import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { adaptToTransfer } from './late-edits.ts';
import { Transfer } from './transfer.entity.ts';
import { loadTitleIn } from './transfer.queries.ts';
import { TransferResolver } from './transfer.resolver.ts';
import { transferRoutes } from './transfer.routes.ts';

export const transfer: Feature = {
  entities: [Transfer],
  resolvers: [TransferResolver],
  routes: transferRoutes,
  extensions: [
    subjectKinds.add({ kind: 'task', verbs: ['transferred_out', 'transferred_in'], nameOf: loadTitleIn }),
    adaptToTransfer,
  ],
};

export { loadIdentifierLeft, loadOtherProjectId, loadTitleIn } from './transfer.queries.ts';
export { TransferPreview } from './transfer.types.ts';
export { reverseTransfers } from './transfer.undo.ts';
