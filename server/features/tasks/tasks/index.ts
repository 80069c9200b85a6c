import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { TaskGroupResolver } from './graphql/group.resolver.ts';
import { TaskMutations } from './graphql/mutation.resolver.ts';
import { SubtaskResolver } from './graphql/subtask.resolver.ts';
import { ProjectTasksResolver, TaskResolver } from './graphql/task.resolver.ts';
import { repeatOnCompletion } from './repeats/repeat.reactions.ts';
import { taskBulkRoutes } from './rest/bulk.routes.ts';
import { taskListRoutes } from './rest/list.routes.ts';
import { taskRoutes } from './rest/task.routes.ts';
import { Task } from './task.entity.ts';
import { overlookTrashedParent } from './writing/clashes.ts';
import { checkInvariants } from './writing/invariants.ts';

export const tasks: Feature = {
  entities: [Task],
  resolvers: [TaskResolver, TaskMutations, ProjectTasksResolver, SubtaskResolver, TaskGroupResolver],
  routes: [...taskListRoutes, ...taskRoutes, ...taskBulkRoutes],
  extensions: [
    subjectKinds.add({
      kind: 'task',
      verbs: ['created', 'updated', 'moved', 'deleted', 'restored'],
    }),
    checkInvariants,
    overlookTrashedParent,
    repeatOnCompletion,
  ],
};

export { Task };
export { EVENT_FIELDS, PLAIN_EXPORTS, type PlainValues } from './fields/parts.ts';
export { PRIORITIES, type Priority, TaskPriority } from './fields/priority.ts';
export { ifAssignable } from './writing/assignee.ts';
export { addTasks, editTask, markBlocked } from './writing/task.changes.ts';
export { completionOf, placedIn } from './writing/invariants.ts';
export {
  type ChangedTask,
  type ChangedTasks,
  changeTask,
  changeTasksOf,
  takenTask,
  takeTasks,
} from './writing/change-tasks.ts';
export { broughtUpToDate, clashingFields, ensureNoClash, lateEdits } from './writing/clashes.ts';
export { ensureAllStayed, ensureStillIn, followingTasks } from './writing/follow.ts';
export { LOCAL_FIELDS, type LocalValues, relocateTasks } from './writing/relocation.ts';
export { formerIdentifiers, tasksCalled } from './reading/identifiers.ts';
export { IdsArg } from './graphql/mutation.resolver.ts';
export { createTasks } from './writing/create.service.ts';
export { taskCreateInput, type TaskEdit, taskIds } from './task.inputs.ts';
export { filterOf, taskListQuery } from './rest/task.rest.ts';
export { TaskFilter, TaskUpdateInput } from './graphql/input.types.ts';
export { TaskConnection, TaskListArgs } from './graphql/list.types.ts';
export { columnFor, positionAfter, positionsAt, readPlaces, reclaimPosition } from './writing/placement.ts';
export { taskPolicy } from './task.policy.ts';
export { getTask, listTasksOfColumn, listTasksOfProject } from './reading/read.service.ts';
export {
  isListed,
  loadOutline,
  loadTask,
  outlineColumns,
  taskBytes,
  taskColumns,
  type TaskOutline,
} from './reading/task.queries.ts';
export { restTask, restTaskList, restTasks, toRestTask, toRestTaskList } from './rest/task.rest.ts';
export { matchesTaskSearch, taskTexts } from './reading/search.ts';
export { alsoEdit, deleteTask, ensureMayUpdate, updateTask } from './writing/update.service.ts';
export { TaskPayload, TasksPayload } from './graphql/task.types.ts';
export { insertTasks, pauseTallies, purgeTasks, resumeTallies, type TaskToInsert } from './writing/sets.ts';
export { withNeededColumns } from './graphql/selection.ts';
export { visibleTasks } from './reading/task.queries.ts';
export { taskFilter } from './task.inputs.ts';
export { addCopies, copyTasksTo, rewriteCopies, type TaskCopies } from './writing/copies.ts';
export { withDescendants } from './reading/tree.ts';
