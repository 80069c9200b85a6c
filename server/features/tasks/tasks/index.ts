import type { Feature } from '#platform/feature';
import { taskBulkRoutes } from './task.bulk-routes.ts';
import { Task } from './task.entity.ts';
import { taskListRoutes } from './task.list-routes.ts';
import { TaskMutations } from './task.mutations.ts';
import { ProjectTasksResolver, TaskResolver } from './task.resolver.ts';
import { taskRoutes } from './task.routes.ts';

export const tasks: Feature = {
  entities: [Task],
  resolvers: [TaskResolver, TaskMutations, ProjectTasksResolver],
  routes: [...taskListRoutes, ...taskRoutes, ...taskBulkRoutes],
};

export { Task };
export { PRIORITIES, type Priority, TaskPriority } from './priority.ts';
export { ifAssignable } from './task.assignee.ts';
export {
  addTasks,
  type ChangedTask,
  type ChangedTasks,
  changeTask,
  editTask,
  placedIn,
  taskInChange,
} from './task.changes.ts';
export { createTasks } from './task.create.ts';
export { MAX_BULK, taskCreateInput } from './task.inputs.ts';
export { filterOf, taskListQuery } from './task.list-routes.ts';
export { TaskConnection, TaskFilter, TaskListArgs } from './task.list-types.ts';
export { columnFor, positionAfter, positionsAt, reclaimPosition } from './task.placement.ts';
export { taskPolicy } from './task.policy.ts';
export { getTask, listSubtasks, listTasksOfColumn, listTasksOfProject } from './task.reads.ts';
export { isListed, loadTask, taskBytes, taskColumns } from './task.queries.ts';
export { restTask, restTaskList, restTasks, toRestTask, toRestTaskList } from './task.rest.ts';
export { matchesTaskSearch, taskTexts } from './task.search.ts';
export { deleteTask, ensureMayUpdate, updateTask } from './task.service.ts';
export { TaskPayload, TasksPayload } from './task.types.ts';
export { pauseTallies, resumeTallies } from './task.tallies.ts';
export { withNeededColumns } from './task.selection.ts';
