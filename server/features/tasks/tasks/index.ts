import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { loadTask } from './reading/task.queries.ts';
import { SubtaskResolver } from './graphql/subtask.resolver.ts';
import { refuseEmptyRules, repeatOnCompletion } from './repeats/repeat.reactions.ts';
import { checkParent } from './writing/parents.ts';
import { taskBulkRoutes } from './rest/bulk.routes.ts';
import { Task } from './task.entity.ts';
import { taskListRoutes } from './rest/list.routes.ts';
import { TaskMutations } from './graphql/mutation.resolver.ts';
import { ProjectTasksResolver, TaskResolver } from './graphql/task.resolver.ts';
import { taskRoutes } from './rest/task.routes.ts';

export const tasks: Feature = {
  entities: [Task],
  resolvers: [TaskResolver, TaskMutations, ProjectTasksResolver, SubtaskResolver],
  routes: [...taskListRoutes, ...taskRoutes, ...taskBulkRoutes],
  extensions: [
    subjectKinds.add({
      kind: 'task',
      verbs: ['created', 'updated', 'moved', 'deleted', 'restored'],
      nameOf: async (ctx, id) => (await loadTask(ctx, id))?.title,
    }),
    checkParent,
    refuseEmptyRules,
    repeatOnCompletion,
  ],
};

export { Task };
export { PRIORITIES, type Priority, TaskPriority } from './priority.ts';
export { ifAssignable } from './writing/assignee.ts';
export { addTasks, editTask, markBlocked, placedIn } from './writing/task.changes.ts';
export {
  type ChangedTask,
  type ChangedTasks,
  changeTask,
  changeTasksOf,
  takenTask,
  takeTasks,
} from './writing/change-tasks.ts';
export { createTasks } from './writing/create.service.ts';
export { MAX_BULK, taskCreateInput } from './task.inputs.ts';
export { filterOf, taskListQuery } from './rest/list.routes.ts';
export { TaskConnection, TaskFilter, TaskListArgs } from './graphql/list.types.ts';
export { columnFor, positionAfter, positionsAt, readPlaces, reclaimPosition } from './writing/placement.ts';
export { taskPolicy } from './task.policy.ts';
export { getTask, listSubtasks, listTasksOfColumn, listTasksOfProject } from './reading/read.service.ts';
export { isListed, loadOutline, loadTask, taskBytes, taskColumns } from './reading/task.queries.ts';
export { restTask, restTaskList, restTasks, toRestTask, toRestTaskList } from './rest/task.rest.ts';
export { matchesTaskSearch, taskTexts } from './reading/search.ts';
export { deleteTask, ensureMayUpdate, updateTask } from './writing/update.service.ts';
export { TaskPayload, TasksPayload } from './graphql/task.types.ts';
export { insertTasks, pauseTallies, purgeTasks, resumeTallies } from './writing/sets.ts';
export { withNeededColumns } from './graphql/selection.ts';
