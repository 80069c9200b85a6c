import type { Context } from '#platform/context';
import { AppError, ensure } from '#platform/errors';
import type { Draft } from './recorder.ts';
import { declaredFor, kindOf } from './subject-kinds.ts';

const WAYS_OUT = ['project.unarchived', 'project.deleted', 'project.restored'];

export const projectIsArchived = (): AppError =>
  new AppError('FORBIDDEN', 'the project is archived, and so read-only', {
    fields: { project: 'is archived' },
  });

/**
 * What makes an archived project read-only. It judges a change by its events, so it holds for every way of writing,
 * and it comes after the change's own check of rights, so a stranger does not learn that the project is archived.
 */
export function ensureAllowedWhileArchived(ctx: Context, events: Draft[]): void {
  const isAllowed = (event: Draft): boolean =>
    WAYS_OUT.includes(event.type) || declaredFor(ctx, kindOf(event), 'isAboutAccess') === true;
  ensure(events.every(isAllowed), projectIsArchived);
}
