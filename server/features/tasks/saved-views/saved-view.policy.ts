import { projectPolicy, type Standing } from '#features/projects/projects';
import type { SavedView } from './saved-view.entity.ts';

export const savedViewPolicy = {
  canRead: (standing: Standing, view: SavedView, userId: string): boolean =>
    projectPolicy.canRead(standing) && (view.shared || view.creatorId === userId),
  /** Make, change or delete it. */
  canWrite(standing: Standing, view: SavedView, userId: string): boolean {
    if (view.creatorId !== userId) return view.shared && projectPolicy.canAdminister(standing);
    return view.shared ? projectPolicy.canContribute(standing) : projectPolicy.canRead(standing);
  },
};
