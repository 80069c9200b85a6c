import { z } from 'zod';
import { graphql } from '#generated';
import { publicUrlOf } from '#platform/config/settings';
import { downloadRoute } from '#platform/rest/byte-route';
import { route } from '#platform/rest/route';
import { digestOf } from '#platform/secret-tokens';
import { FEED_PATH, readFeed } from './calendar-feed.service.ts';
import { toICalendar } from './icalendar.ts';

const [tag, path] = ['Calendar feed', '/api/calendar-feed'];

const restFeed = z.object({ created_at: z.iso.datetime(), last_used_at: z.iso.datetime().nullable() }).meta({
  id: 'CalendarFeed',
  examples: [{ created_at: '2027-01-04T09:00:00.000Z', last_used_at: null }],
});

graphql(`
  fragment RestCalendarFeed on CalendarFeed {
    created_at: createdAt
    last_used_at: lastUsedAt
  }
`);

export const calendarFeedRoutes = [
  route({
    method: 'GET',
    path,
    name: 'getCalendarFeed',
    tag,
    summary: 'Tell whether you have a calendar feed, and when it was last read',
    response: z.object({ feed: restFeed.nullable() }),
    operation: graphql(`
      query GetCalendarFeed {
        calendarFeed {
          ...RestCalendarFeed
        }
      }
    `),
    reply: ({ calendarFeed }) => ({ feed: calendarFeed }),
  }),
  route({
    method: 'POST',
    path,
    name: 'createCalendarFeed',
    tag,
    summary: 'Make a URL for your calendar feed in place of any other, and get it this once',
    status: 201,
    response: restFeed.extend({ url: z.url() }),
    operation: graphql(`
      mutation CreateCalendarFeed {
        calendarFeedCreate {
          url
          calendarFeed {
            ...RestCalendarFeed
          }
        }
      }
    `),
    reply: ({ calendarFeedCreate: { calendarFeed, url } }) => ({ ...calendarFeed, url }),
  }),
  route({
    method: 'DELETE',
    path,
    name: 'revokeCalendarFeed',
    tag,
    summary: 'End your calendar feed at once',
    operation: graphql(`
      mutation RevokeCalendarFeed {
        calendarFeedRevoke {
          __typename
        }
      }
    `),
  }),
  downloadRoute({
    path: FEED_PATH,
    name: 'readCalendarFeed',
    tag,
    summary: "Read the due dates of a person's open tasks, as iCalendar",
    public: true,
    query: z.object({ token: z.string('is required').describe("The secret in the feed's URL.") }),
    mediaTypes: ['text/calendar'],
    async send({ ctx, query }) {
      const body = toICalendar(await readFeed(ctx, query.token), publicUrlOf(ctx.runtime.settings));
      return {
        body,
        mediaType: 'text/calendar; charset=utf-8',
        size: Buffer.byteLength(body),
        etag: digestOf(body),
      };
    },
  }),
];
