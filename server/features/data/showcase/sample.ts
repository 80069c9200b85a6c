import type { Color } from '#features/projects/labels';
import type { Role } from '#features/projects/projects';
import type { Priority } from '#features/tasks/tasks';

// A number for a day counts working days from today: -1 is the last one before it, and 5 is a week on.

export const TEAMMATES = {
  maya: 'Maya Lindqvist',
  jonas: 'Jonas Weber',
  priya: 'Priya Raman',
  tomas: 'Tomás Herrera',
  amara: 'Amara Okafor',
  kenji: 'Kenji Mori',
};

/** `test` is the demo account. Each is also what mentions that person. */
export type Handle = keyof typeof TEAMMATES | 'test';

export interface SampleTask {
  title: string;
  description?: string;
  labels: string[];
  assignee?: Handle;
  priority?: Priority;
  start?: number;
  due?: number;
  recurrence?: string;
  /** These name other tasks by title. A parent comes earlier, and no blocker is made later. */
  parent?: string;
  blockedBy?: string[];

  made: number;
  started?: number;
  inReview?: number;
  done?: number;
  deleted?: number;
  comments?: [day: number, author: Handle, body: string][];
  attachment?: { name: string; text: string };
}

export interface SampleProject {
  name: string;
  key: string;
  description: string;
  owner: Handle;
  /** Who adds the tasks. */
  planner: Handle;
  members: Partial<Record<Handle, Role>>;
  labels: Record<string, Color>;
  /** A label's name in braces stands for its id. */
  views: { name: string; layout: string; query: string }[];
  tasks: SampleTask[];
}
