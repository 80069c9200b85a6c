import { z } from 'zod';
import { graphql } from '#generated';
import type { RestNotificationFragment } from '#generated/graphql';
import { listQuery, pageOf } from '#platform/rest/list-query';
import { route, toRestEnum } from '#platform/rest/route';
import { oneOf } from '#platform/validation';
import { restUser } from '#features/identity/users';
import { notificationUpdateBody } from './inbox.inputs.ts';
import { REASONS } from './notification.entity.ts';

const tag = 'Notifications';

const restNotification = z
  .object({
    id: z.guid(),
    reason: z.enum(REASONS),
    task: z.object({ id: z.guid(), identifier: z.string(), title: z.string(), project_id: z.guid() }),
    actor: restUser.nullable(),
    comment: z.object({ id: z.guid(), excerpt: z.string() }).nullable(),
    due_date: z.iso.date().nullable(),
    created_at: z.iso.datetime(),
    read_at: z.iso.datetime().nullable(),
    snoozed_until: z.iso.datetime().nullable(),
    dismissed_at: z.iso.datetime().nullable(),
  })
  .meta({
    id: 'Notification',
    examples: [
      {
        id: '01990000-0000-7000-8000-000000000011',
        reason: 'due',
        task: {
          id: '01990000-0000-7000-8000-000000000003',
          identifier: 'WEB-42',
          title: 'Write the launch post',
          project_id: '01990000-0000-7000-8000-000000000002',
        },
        actor: null,
        comment: null,
        due_date: '2027-03-12',
        created_at: '2027-03-12T00:02:00.000Z',
        read_at: null,
        snoozed_until: null,
        dismissed_at: null,
      },
    ],
  });

graphql(`
  fragment RestNotification on Notification {
    id
    reason
    task {
      id
      identifier
      title
      project_id: projectId
    }
    actor {
      ...RestUser
    }
    comment {
      id
      excerpt
    }
    due_date: dueDate
    created_at: createdAt
    read_at: readAt
    snoozed_until: snoozedUntil
    dismissed_at: dismissedAt
  }
`);

const toRestNotification = (notification: RestNotificationFragment): z.output<typeof restNotification> => ({
  ...notification,
  reason: toRestEnum(notification.reason),
});

export const inboxRoutes = [
  route({
    method: 'GET',
    path: '/api/notifications',
    name: 'listNotifications',
    tag,
    summary: 'List your notifications, newest first',
    query: listQuery.extend({
      unread: oneOf(['true', 'false']).optional().describe('Only the unread ones, or only those read.'),
      snoozed: oneOf(['true', 'false'])
        .optional()
        .describe('The snoozed ones, which are otherwise left out.'),
    }),
    response: z.object({ notifications: z.array(restNotification), total: z.int() }),
    operation: graphql(`
      query ListNotifications(
        $unread: Boolean
        $snoozed: Boolean
        $search: String
        $first: Int!
        $offset: Int!
      ) {
        notifications(unread: $unread, snoozed: $snoozed, search: $search, first: $first, offset: $offset) {
          nodes {
            ...RestNotification
          }
          totalCount
        }
      }
    `),
    variables: ({ query }) => ({
      unread: query.unread && query.unread === 'true',
      snoozed: query.snoozed === 'true',
      search: query.s,
      ...pageOf(query),
    }),
    reply: ({ notifications: { nodes, totalCount } }) => ({
      notifications: nodes.map(toRestNotification),
      total: totalCount,
    }),
  }),
  route({
    method: 'PATCH',
    path: '/api/notifications/{id}',
    name: 'markNotification',
    tag,
    summary: 'Mark a notification as read or unread, snooze it or dismiss it',
    body: notificationUpdateBody,
    example: { read: true },
    response: restNotification,
    operation: graphql(`
      mutation UpdateNotification($id: ID!, $input: NotificationUpdateInput!) {
        notificationUpdate(id: $id, input: $input) {
          notification {
            ...RestNotification
          }
        }
      }
    `),
    variables: ({ params, body }) => ({ id: params.id, input: body }),
    reply: ({ notificationUpdate }) => toRestNotification(notificationUpdate.notification),
  }),
  route({
    method: 'POST',
    path: '/api/tasks/{id}/notifications/read',
    name: 'markTaskNotificationsRead',
    tag,
    summary: 'Mark your notifications of a task as read',
    response: z.object({ count: z.int().describe('How many were unread.') }),
    operation: graphql(`
      mutation MarkTaskNotificationsRead($id: ID!) {
        taskNotificationsMarkRead(id: $id) {
          notifications {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
    reply: ({ taskNotificationsMarkRead }) => ({ count: taskNotificationsMarkRead.notifications.length }),
  }),
  route({
    method: 'POST',
    path: '/api/notifications/read',
    name: 'markAllNotificationsRead',
    tag,
    summary: 'Mark all your notifications as read',
    response: z.object({ count: z.int().describe('How many were unread.') }),
    operation: graphql(`
      mutation MarkAllNotificationsRead {
        notificationMarkAllRead {
          count
        }
      }
    `),
    reply: ({ notificationMarkAllRead }) => notificationMarkAllRead,
  }),
];
