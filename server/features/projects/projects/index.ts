import type { Feature } from '#platform/feature';
import { Event } from './changes/event.entity.ts';
import { subjectKinds } from './changes/subject-kinds.ts';
import { Membership } from './membership.entity.ts';
import { Project } from './project.entity.ts';
import { loadProject } from './project.queries.ts';
import { ProjectResolver } from './project.resolver.ts';
import { projectRoutes } from './project.routes.ts';

export const projects: Feature = {
  entities: [Project, Membership, Event],
  resolvers: [ProjectResolver],
  routes: projectRoutes,
  extensions: [
    subjectKinds.add({
      kind: 'project',
      verbs: ['created', 'updated', 'archived', 'unarchived', 'deleted', 'restored'],
      nameOf: async (ctx, id) => (await loadProject(ctx, id))?.name,
    }),
  ],
};

export { Membership, Project };
export { type Role, ROLES } from './membership.entity.ts';
export {
  type Changed,
  changeProject,
  editProject,
  followUps,
  type ProjectChange,
  projectSetUps,
  reactions,
} from './changes/project.changes.ts';
export { projectIsArchived } from './changes/read-only.ts';
export { ARCHIVED_PROJECTS, ArchivedFilter, archivedFilter } from './archived-filter.ts';
export { projectCreateInput } from './project.inputs.ts';
export { generateKey } from './project.key.ts';
export { outranks, projectPolicy } from './project.policy.ts';
export { loadCollaborators, loadProject, loadVisibleProject, projectColumns } from './project.queries.ts';
export { restProject, toRestProject } from './project.rest.ts';
export { createProject, getProject } from './project.service.ts';
export { ProjectConnection, ProjectPayload } from './project.types.ts';
export {
  loadStanding,
  loadStandingToWrite,
  maySee,
  peopleOfProject,
  readStanding,
  type Standing,
  standingOf,
  visibleTo,
} from './standing.ts';
export { Event, type Fields } from './changes/event.entity.ts';
export type { Draft } from './changes/recorder.ts';
export { type Reversal, revive, sortFields, type Undone } from './changes/reversal.ts';
export { declaredFor, kindOf, knownEventTypes, subjectKinds } from './changes/subject-kinds.ts';
export { batchesOf, changeInSteps, type Steps } from './changes/steps.ts';
