import type { Feature } from '#platform/feature';
import { reversals } from './reversal.ts';
import { reverseColumn } from './reverse-column.ts';
import { reverseLabel } from './reverse-label.ts';
import { reverseProject } from './reverse-project.ts';
import { reverseTask } from './reverse-task.ts';
import { UndoResolver } from './undo.resolver.ts';
import { undoRoutes } from './undo.routes.ts';

export const undo: Feature = {
  resolvers: [UndoResolver],
  routes: undoRoutes,
  extensions: [
    reversals.add({ task: reverseTask, column: reverseColumn, label: reverseLabel, project: reverseProject }),
  ],
};

export { type Reversal, reversals, sortFields } from './reversal.ts';
