import { enumType } from '#platform/graphql/decorators';
import { oneOf } from '#platform/validation';

export const STATUSES = ['todo', 'in_progress', 'done'] as const;
export type Status = (typeof STATUSES)[number];

export const status = oneOf(STATUSES);

export const TaskStatus = enumType<Status>('TaskStatus', 'How far a task has come.', {
  todo: 'Not started.',
  in_progress: 'Being worked on.',
  done: 'Finished.',
});
