import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { sql } from '#platform/database/sql';
import { maySee } from '#features/projects/projects';
import { isViewOf } from '#features/tasks/saved-views';
import { Star } from './star.entity.ts';

const selected = columnsOf(Star, 's');

/** A star is kept while its person cannot see what it is on, and is back in its place when they can. */
export type KeptStar = Star & { isVisible: boolean };

/** The caller's, in their order. */
export const readStars = ({ db, actor }: Context): Promise<KeptStar[]> =>
  db.rows(sql`
    select ${selected}, ${maySee(actor.id)} and (s.view_id is null or ${isViewOf(actor.id)}) as "isVisible"
    from stars s join projects p on p.id = s.project_id left join saved_views v on v.id = s.view_id
    where s.user_id = ${actor.id} order by s.position, s.id`);

export type Starrable = Pick<Star, 'id' | 'projectId' | 'viewId'>;

/** The project or the view with this id, if the caller may see it. */
export async function findStarrable({ db, actor }: Context, id: string): Promise<Starrable | undefined> {
  const [row] = await db.rows<Starrable>(sql`
    select p.id, p.id as "projectId", null::uuid as "viewId" from projects p where p.id = ${id} and ${maySee(actor.id)}
    union all
    select v.id, p.id, v.id from saved_views v join projects p on p.id = v.project_id
    where v.id = ${id} and ${isViewOf(actor.id)} and ${maySee(actor.id)}`);
  return row;
}
