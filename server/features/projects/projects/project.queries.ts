import type { Context } from '#platform/context';
import { columnsOf } from '#platform/database/columns';
import { allOf, joinSql, sql } from '#platform/database/sql';
import { defineLoader, loadChildren, PARENT_ID } from '#platform/loaders';
import type { Listing } from '#platform/paging/connection';
import { matchesSearch } from '#platform/text/search';
import { type User, userColumns, usersByName } from '#features/identity/users';
import { ARCHIVED_PROJECTS, type ArchivedChoice } from './archived-filter.ts';
import { Project } from './project.entity.ts';
import { projectPolicy } from './project.policy.ts';
import { loadStanding, peopleOfProject, standingOf, visibleTo } from './standing.ts';

export const projectColumns = columnsOf(Project, 'p');

/** Checks no rights: for reaching the project of something that the caller was already shown. */
export const loadProject = defineLoader<Project>(
  (ids) => sql`select ${projectColumns} from projects p where p.id = any(${ids})`,
);

export async function loadVisibleProject(ctx: Context, id: string): Promise<Project | undefined> {
  const [project, standing] = await Promise.all([loadProject(ctx, id), loadStanding(ctx, id)]);
  return projectPolicy.canRead(standing) ? project : undefined;
}

/** The parent is the person. */
export const projectListing = (search: string, archived: ArchivedChoice): Listing => ({
  select: projectColumns,
  from: sql`projects p`,
  where: allOf(visibleTo(PARENT_ID), ARCHIVED_PROJECTS[archived], matchesSearch(sql`p.search_text`, search)),
  order: { name: 'newest', keys: [sql`p.created_at`, sql`p.id`], descending: true },
});

export function loadCollaborators(ctx: Context, projectId: string, search: string): Promise<User[]> {
  return loadChildren(
    ctx,
    projectId,
    sql`
      select ${userColumns} from projects p cross join lateral ${peopleOfProject} person (id) join users u on u.id = person.id
      where p.id = ${PARENT_ID} and ${standingOf(sql`person.id`)} is not null
        and ${matchesSearch(sql`u.search_text`, search)}
      order by ${joinSql(usersByName.keys, ', ')}`,
  );
}
