import type { FunctionalComponent } from 'vue';
import type { TaskSummaryFragment } from '@/shared/generated/graphql.ts';
import { partsOf } from './parts.ts';

const badges = partsOf('badge');

export const FieldBadges: FunctionalComponent<{ task: TaskSummaryFragment }> = ({ task }) =>
  badges.map(([, badge]) => badge(task));
FieldBadges.props = ['task'];
