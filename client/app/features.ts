import { auth } from '@/features/auth/index.ts';
import { projects } from '@/features/projects/index.ts';
import { stats } from '@/features/stats/index.ts';
import { tasks } from '@/features/tasks/index.ts';
import { users } from '@/features/users/index.ts';
import type { Feature } from '@/shared/feature.ts';

/** Lowest first: a feature may import only those before it. The linter reads this list. */
export const features: Feature[] = [users, auth, projects, tasks, stats];
