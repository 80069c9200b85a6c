import { ensure } from '../../platform/errors.ts';
import { editProject, projectPolicy } from '../projects/index.ts';
import { bringBackProject } from '../trash/index.ts';
import { type Reversal, sortFields } from './reversal.ts';

export const reverseProject: Reversal = async (change, event) => {
  ensure(projectPolicy.canUpdate(change.standing));
  if (event.type === 'project.deleted') {
    await bringBackProject(change);
    return [];
  }
  // A project may be full of other people's work by now, so only a delete takes it away.
  if (event.type !== 'project.updated') return ['existence'];
  const { restore, left } = sortFields(change.project, event);
  await editProject(change, event.type, restore);
  return left;
};
