import { projectPolicy, type Standing } from '#features/projects/projects';
import type { Task } from './task.entity.ts';

export const taskPolicy = {
  canRead: projectPolicy.canRead,
  canCreate: projectPolicy.canContribute,
  canUpdate: projectPolicy.canContribute,
  canDelete: (standing: Standing, task: Task, userId: string): boolean =>
    projectPolicy.canAdminister(standing) ||
    (projectPolicy.canContribute(standing) && task.creatorId === userId),
};
