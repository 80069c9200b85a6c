import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { ensureAdmitted } from '#platform/admission';
import type { Context } from '#platform/context';
import { signalAfterCommit, topics } from '#platform/database/signals';
import { sql } from '#platform/database/sql';
import { ensure, found, invalid, notFound } from '#platform/errors';
import { isUuid } from '#platform/validation';
import { changeUser, type User, userColumns } from '#features/identity/users';
import { readImage } from './image.ts';
import type { ProfilePicture } from './picture.entity.ts';

export const MAX_PICTURE_MEBIBYTES = 1;
export const MAX_PICTURE_SIDE = 2048;

type Picture = Pick<ProfilePicture, 'mediaType' | 'bytes'>;

export async function uploadPicture(ctx: Context, file: AsyncIterable<Buffer>): Promise<User> {
  ensureAdmitted(ctx, { signIn: true });
  const bytes = await buffer(file);
  const image = readImage(bytes);
  ensure(image !== undefined, () => invalid({ file: 'must be a PNG, JPEG or WebP image' }));
  ensure(image.longestSide <= MAX_PICTURE_SIDE, () =>
    invalid({ file: `must be at most ${MAX_PICTURE_SIDE} pixels wide and high` }),
  );
  return replacePicture(ctx, ctx.actor.id, { mediaType: image.mediaType, bytes });
}

/** Checks no rights. With no picture, it removes theirs. */
export function replacePicture(outer: Context, userId: string, picture?: Picture): Promise<User> {
  return changeUser(outer, userId, async (ctx, user) => {
    if (!picture && !user.pictureId) return user;
    await ctx.db.rows(sql`delete from profile_pictures where user_id = ${userId}`);
    Object.assign(user, { pictureId: picture ? randomUUID() : null, pictureChangedAt: ctx.now });
    if (picture) {
      await ctx.db.rows(sql`
        insert into profile_pictures (id, user_id, media_type, bytes)
        values (${user.pictureId}, ${userId}, ${picture.mediaType}, ${picture.bytes})`);
    }
    signalAfterCommit(ctx, [topics.pictures]);
    return user;
  });
}

/** For anyone who has its id, as an `<img>` sends no token. */
export async function getPicture({ db }: Context, id: string): Promise<Picture> {
  ensure(isUuid(id), notFound);
  const [picture] = await db.rows<Picture>(
    sql`select media_type as "mediaType", bytes from profile_pictures where id = ${id}`,
  );
  return found(picture);
}

/** Reaches back over a connection that was lost for a moment, and over clocks that differ. */
const LOOK_BACK_MS = 60_000;

/** Yields at once, and then the people whose picture has changed. */
export async function* followPictures(ctx: Context): AsyncGenerator<User[]> {
  const since = new Date(ctx.now.getTime() - LOOK_BACK_MS);
  const sent = new Map<string, User['pictureId']>();
  for await (const _ of ctx.runtime.signals.watch(topics.pictures, ctx.ended)) {
    const changed = await ctx.db.rows<User>(
      sql`select ${userColumns} from users u where u.picture_changed_at >= ${since}`,
    );
    const news = changed.filter(({ id, pictureId }) => sent.get(id) !== pictureId);
    for (const { id, pictureId } of news) sent.set(id, pictureId);
    yield news;
  }
}
