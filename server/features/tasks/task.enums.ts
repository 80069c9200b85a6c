import { enumType } from '../../platform/graphql/decorators.ts';

export const STATUSES = ['todo', 'in_progress', 'done'] as const;
export type Status = (typeof STATUSES)[number];

export const TaskStatus = enumType<Status>('TaskStatus', 'How far a task has come.', {
  todo: 'Not started.',
  in_progress: 'Being worked on.',
  done: 'Finished.',
});

export const PRIORITIES = ['low', 'medium', 'high'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const TaskPriority = enumType<Priority>('TaskPriority', 'How much a task matters.', {
  low: 'It can wait.',
  medium: 'The default.',
  high: 'It comes first.',
});
