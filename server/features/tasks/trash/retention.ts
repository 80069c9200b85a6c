import type { Context } from '#platform/context';

export const RETENTION_DAYS = 30;

/** What was deleted before this can no longer be restored, whether or not it has been purged yet. */
export const keptSince = ({ now }: Context): Date => new Date(now.getTime() - RETENTION_DAYS * 86_400_000);
