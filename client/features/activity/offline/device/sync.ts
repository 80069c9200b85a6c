// Decides which projects the device holds, and keeps them current.
import type { Reference } from '@apollo/client/core';
import { isEqual, sortBy } from 'es-toolkit';
import { cache } from '@/shared/api/cache.ts';
import { prefetch } from '@/shared/api/prefetch.ts';
import { asOf, heldUpTo, recentProjects } from '@/shared/device/snapshot.ts';
import {
  HeldProjectsDocument,
  type HeldProjectsQuery,
  ProjectCardsDocument,
  ProjectsDocument,
} from '@/shared/generated/graphql.ts';
import { MAX_CHARACTERS, MAX_DONE_TASKS, MAX_OPEN_TASKS, MAX_PROJECTS, MAX_TASKS } from './bounds.ts';
import { catchUp, countsOf, fetchOwnTasks, fetchProject, read, type Round } from './fetch.ts';

type Page = HeldProjectsQuery['projects'];
type Project = Page['nodes'][number];

/** Makes the function that runs one round. With nothing new, a round is one request. */
export function createSync(userId: string, signal: AbortSignal): () => Promise<void> {
  let lastSeen: unknown;
  return async () => {
    const round = { signal, characters: 0 };
    const known = cachedProjectIds();
    const heldBefore = new Map(heldUpTo);
    const projects = await readProjects(round);
    for (const id of known) if (!projects.some((project) => project.id === id)) forgetProject(id);
    noteArchiving(projects);

    const active = projects.filter(({ archivedAt }) => !archivedAt);
    const chosen = choose(active);
    for (const id of heldUpTo.keys()) if (!chosen.some((project) => project.id === id)) heldUpTo.delete(id);
    const behind = chosen.filter(({ id, lastEventNumber }) => heldUpTo.get(id) !== lastEventNumber);
    const seen = projects.map((each) => [each.id, !chosen.includes(each) && each.lastEventNumber]);
    const hasNews = !isEqual(seen, lastSeen);

    if (hasNews || behind.length > 0) {
      prefetch(ProjectsDocument, { search: '' });
      prefetch(ProjectCardsDocument, { search: '' });
    }
    for (const { id, lastEventNumber } of behind) {
      // The database was restored from a backup, so the device's versions are too high.
      if ((heldBefore.get(id) ?? 0) > lastEventNumber) forgetProject(id);
      const from = heldUpTo.get(id);
      // Its live events may have got there first.
      if (from !== undefined && from >= lastEventNumber) continue;
      const isCaughtUp = from !== undefined && (await catchUp(round, id, from, lastEventNumber));
      if (!isCaughtUp && round.characters < MAX_CHARACTERS) await fetchProject(round, id);
    }
    const holdsAll = active.every((each) => heldUpTo.has(each.id) && countsOf(each).open <= MAX_OPEN_TASKS);
    if (hasNews && !holdsAll) await fetchOwnTasks(round, userId);
    lastSeen = seen;
    asOf.value = Date.now();
  };
}

async function readProjects(round: Round, after?: string | null): Promise<Project[]> {
  const { nodes, pageInfo } = (await read(round, HeldProjectsDocument, { after })).projects;
  return pageInfo.hasNextPage ? [...nodes, ...(await readProjects(round, pageInfo.endCursor))] : nodes;
}

/** An archived project is fetched no more, so nothing else would take its tasks out of My tasks. */
function noteArchiving(projects: Project[]): void {
  for (const { id, archivedAt } of projects)
    if (archivedAt) cache.modify({ id: `Project:${id}`, fields: { archivedAt: () => archivedAt } });
}

/** Those last visited come first, for as long as there is room. */
function choose(projects: Project[]): Project[] {
  const recency = ({ id }: Project): number => -recentProjects.value.indexOf(id);
  let room = MAX_TASKS;
  return sortBy(projects, [recency])
    .slice(0, MAX_PROJECTS)
    .filter((project) => {
      const { open, done } = countsOf(project);
      room -= Math.min(open, MAX_OPEN_TASKS) + Math.min(done, MAX_DONE_TASKS);
      return room >= 0;
    });
}

/** Those of which the cache holds more than a name. */
function cachedProjectIds(): Set<string> {
  const ids = Object.values(cache.extract()).map((stored) => {
    const { __typename, id, projectId, lastEventNumber } = stored as Record<string, string | undefined>;
    return __typename === 'Project'
      ? lastEventNumber !== undefined && id
      : __typename === 'Task' && projectId;
  });
  return new Set(ids.filter((id) => typeof id === 'string'));
}

/** Its name stays in memory, for the list of deleted projects. */
function forgetProject(projectId: string): void {
  heldUpTo.delete(projectId);
  const projectRef = `Project:${projectId}`;
  const store = cache.extract();
  const pointingAt = (field: string, ids: string[]): string[] =>
    Object.keys(store).filter((id) =>
      ids.includes((store[id]?.[field] as Reference | undefined)?.__ref ?? ''),
    );
  const tasks = pointingAt('project', [projectRef]);
  cache.batch({
    update() {
      // With what is about its tasks, such as notifications.
      for (const id of [...tasks, ...pointingAt('task', tasks)]) cache.evict({ id });
      cache.modify({
        id: projectRef,
        fields: (value, { fieldName, DELETE }) =>
          /^(__typename|id|name|key|trashedAt)$/.test(fieldName) ? value : DELETE,
      });
    },
  });
}
