// The first view changes nothing, so the code that does loads after it.
import { lazyModule } from '@/shared/loading.ts';
import type * as changes from './outbox/changes.ts';

export type { TaskEdit, TaskFields } from './outbox/edit.ts';

type Changes = typeof changes;

const load = lazyModule(() => import('./outbox/changes.ts'));

export const createTasks: Changes['createTasks'] = async (...args) => (await load()).createTasks(...args);
export const updateTask: Changes['updateTask'] = async (...args) => (await load()).updateTask(...args);
export const updateTasks: Changes['updateTasks'] = async (...args) => (await load()).updateTasks(...args);
export const rewordTask: Changes['rewordTask'] = async (...args) => (await load()).rewordTask(...args);
export const deleteTasks: Changes['deleteTasks'] = async (...args) => (await load()).deleteTasks(...args);
