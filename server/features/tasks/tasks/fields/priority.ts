import { enumType } from '#platform/graphql/decorators';
import { oneOf } from '#platform/validation';

export const PRIORITIES = ['low', 'medium', 'high'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const priority = oneOf(PRIORITIES);

export const TaskPriority = enumType<Priority>('TaskPriority', 'How much a task matters.', {
  low: 'It can wait.',
  medium: 'The default.',
  high: 'It comes first.',
});
