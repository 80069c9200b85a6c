import type { Feature } from '#platform/feature';
import { checkParent } from './parent.reaction.ts';
import { SubtaskResolver } from './subtask.resolver.ts';

export const subtasks: Feature = { resolvers: [SubtaskResolver], extensions: [checkParent] };
