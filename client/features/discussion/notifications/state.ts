import type { NotificationStateFragment as State } from '@/shared/generated/graphql.ts';

export const isInInbox = ({ snoozedUntil, dismissedAt }: State): boolean => !snoozedUntil && !dismissedAt;

/** Whether the sidebar counts it. */
export const isUnread = (state: State): boolean => isInInbox(state) && !state.readAt;
