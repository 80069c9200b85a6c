import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { reverseColumn } from './column.undo.ts';
import { reverseProject } from './project.undo.ts';
import { reverseTask } from './task.undo.ts';
import { UndoResolver } from './undo.resolver.ts';
import { undoRoutes } from './undo.routes.ts';

export const undo: Feature = {
  resolvers: [UndoResolver],
  routes: undoRoutes,
  // Undoing these three takes tasks or the trash, which their own features may not import.
  extensions: [
    subjectKinds.add({ kind: 'project', undo: reverseProject }),
    subjectKinds.add({ kind: 'column', undo: reverseColumn }),
    subjectKinds.add({ kind: 'task', undo: reverseTask }),
  ],
};
