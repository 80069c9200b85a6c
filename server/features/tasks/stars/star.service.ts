// Stars are a person's own affair and no change to a project, so they leave no events.
import { z } from 'zod';
import type { Context } from '#platform/context';
import { signalAfterCommit, topics } from '#platform/database/signals';
import { sql } from '#platform/database/sql';
import { positionAmong, positionBetween } from '#platform/edits/position';
import { ensure, found, invalid, notFound } from '#platform/errors';
import { clearable, isUuid, parse, uuid } from '#platform/validation';
import { followUps, kindOf } from '#features/projects/projects';
import type { Star } from './star.entity.ts';
import { findStarrable, type KeptStar, readStars, type Starrable } from './star.queries.ts';

const MAX_STARS = 100;

export const starMoveInput = z.object({
  afterId: clearable(uuid).describe('The star to follow. None: to the top.'),
});

const visible = (stars: KeptStar[]): Star[] => stars.filter(({ isVisible }) => isVisible);

export const listStars = async (ctx: Context): Promise<Star[]> => visible(await readStars(ctx));

/** It goes last. One that is there already stays in its place. */
export function addStar(outer: Context, id: string): Promise<Star[]> {
  return changeStars(outer, id, async ({ db, actor }, subject, stars) => {
    if (stars.some((star) => star.id === subject.id)) return;
    ensure(visible(stars).length < MAX_STARS, () =>
      invalid({ id: `would be one more than the ${MAX_STARS} stars allowed` }),
    );
    const position = positionBetween(stars.at(-1)?.position, null);
    await db.rows(sql`
      insert into stars (user_id, id, project_id, view_id, position)
      values (${actor.id}, ${subject.id}, ${subject.projectId}, ${subject.viewId}, ${position})`);
  });
}

export function removeStar(outer: Context, id: string): Promise<Star[]> {
  return changeStars(outer, id, async ({ db, actor }) => {
    await db.rows(sql`delete from stars where user_id = ${actor.id} and id = ${id}`);
  });
}

export function moveStar(outer: Context, id: string, input: z.input<typeof starMoveInput>): Promise<Star[]> {
  const { afterId } = parse(starMoveInput, input);
  return changeStars(outer, id, async ({ db, actor }, subject, stars) => {
    const position = positionAmong(stars, found(stars.find((star) => star.id === subject.id)), afterId);
    ensure(position !== undefined, () => invalid({ afterId: 'is not another of your stars' }));
    await db.rows(sql`update stars set position = ${position} where user_id = ${actor.id} and id = ${id}`);
  });
}

/** One person's changes take turns, so that no two stars get one position. */
function changeStars(
  outer: Context,
  id: string,
  work: (ctx: Context, subject: Starrable, stars: KeptStar[]) => Promise<void>,
): Promise<Star[]> {
  ensure(isUuid(id), notFound);
  return outer.transaction(async (ctx) => {
    await ctx.db.rows(sql`select from users where id = ${ctx.actor.id} for no key update`);
    await work(ctx, found(await findStarrable(ctx, id)), await readStars(ctx));
    signalAfterCommit(ctx, [topics.work(ctx.actor.id)]);
    return listStars(ctx);
  });
}

/** Whoever has starred a shared view hears that it changed, wherever they are. Of a project, all its people hear anyway. */
export const tellOfStarredViews = followUps.add(async ({ ctx }, events) => {
  const viewIds = events.filter((event) => kindOf(event) === 'view').map(({ subjectId }) => subjectId);
  if (viewIds.length === 0) return;
  const stars = await ctx.db.rows<Pick<Star, 'userId'>>(
    sql`select user_id as "userId" from stars where view_id = any(${viewIds})`,
  );
  signalAfterCommit(
    ctx,
    stars.map(({ userId }) => topics.work(userId)),
  );
});
