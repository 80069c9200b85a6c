import { Event } from '../../platform/events/event.entity.ts';
import type { Feature } from '../../platform/feature.ts';
import { Project } from './project.entity.ts';
import { ProjectResolver } from './project.resolver.ts';
import { projectRoutes } from './project.routes.ts';

export const projects: Feature = {
  entities: [Project, Event],
  resolvers: [ProjectResolver],
  routes: projectRoutes,
};

export { Project };
export {
  type Changed,
  changeProject,
  changeProjects,
  editProject,
  followUps,
  type ProjectChange,
  reactions,
} from './project.changes.ts';
export { projectCreateInput } from './project.inputs.ts';
export { projectPolicy } from './project.policy.ts';
export { loadCollaborators, loadProject, projectColumns } from './project.queries.ts';
export { restProject, toRestProject } from './project.rest.ts';
export { createProject, getProject } from './project.service.ts';
export { ProjectConnection, ProjectPayload } from './project.types.ts';
export { loadStanding, type Standing, visibleTo } from './standing.ts';
