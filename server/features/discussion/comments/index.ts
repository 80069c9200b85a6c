import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { eventTypes, subjectNames, untoldFields } from '#features/activity/history';
import { loadTask, taskTexts } from '#features/tasks/tasks';
import { reversals } from '#features/activity/undo';
import { Comment } from './comment.entity.ts';
import { loadComment } from './comment.queries.ts';
import {
  CommentResolver,
  MentionResolver,
  ProjectMentionsResolver,
  TaskCommentsResolver,
} from './comment.resolver.ts';
import { commentRoutes } from './comment.routes.ts';
import { purgeComments } from './purge.job.ts';
import { reverseComment } from './reverse-comment.ts';

export const comments: Feature = {
  entities: [Comment],
  resolvers: [CommentResolver, MentionResolver, TaskCommentsResolver, ProjectMentionsResolver],
  routes: commentRoutes,
  jobs: [purgeComments],
  extensions: [
    eventTypes.add(['comment.created', 'comment.updated', 'comment.deleted', 'comment.restored']),
    // The history names a comment by its task and tells none of its text, so what is deleted is gone from there too.
    subjectNames.add({
      async comment(ctx, id) {
        const comment = await loadComment(ctx, id);
        return comment && (await loadTask(ctx, comment.taskId))?.title;
      },
    }),
    untoldFields.add({ comment: ['body', 'mentions', 'editedAt'] }),
    reversals.add({ comment: reverseComment }),
    taskTexts.add(sql`select task_id, search_text from comments`),
  ],
};

export { Comment, loadComment };
export { excerptOf } from './mentions.ts';
export { createComment } from './comment.service.ts';
