import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { excerptSources } from '#features/tasks/search';
import { taskTexts } from '#features/tasks/tasks';
import { loadTitleIn } from '#features/tasks/transfer';
import { Comment } from './comment.entity.ts';
import { loadComment } from './comment.queries.ts';
import {
  CommentResolver,
  MentionResolver,
  ProjectMentionsResolver,
  TaskCommentsResolver,
} from './comment.resolver.ts';
import { commentRoutes } from './comment.routes.ts';
import { reverseComment } from './comment.undo.ts';
import { DescriptionMentions } from './description-mentions.entity.ts';
import { purgeComments } from './purge.job.ts';

export const comments: Feature = {
  entities: [Comment, DescriptionMentions],
  resolvers: [CommentResolver, MentionResolver, TaskCommentsResolver, ProjectMentionsResolver],
  routes: commentRoutes,
  jobs: [purgeComments],
  extensions: [
    subjectKinds.add({
      kind: 'comment',
      verbs: ['created', 'updated', 'deleted', 'restored'],
      // The history names a comment by its task and shows none of its text, so what is deleted is gone from there too.
      async nameOf(ctx, id, projectId) {
        const comment = await loadComment(ctx, id);
        return comment && loadTitleIn(ctx, comment.taskId, projectId);
      },
      hiddenFields: ['body', 'mentions', 'editedAt'],
      undo: reverseComment,
    }),

    taskTexts.add(sql`select task_id, search_text from comments`),
    excerptSources.add({
      source: 'comment',
      texts: sql`select task_id, search_text, body, created_at from comments`,
    }),
  ],
};

export { Comment, loadComment };
export { mentionsInDescription, settleDescriptionMentions } from './description-mentions.ts';
export { excerptOf } from './mentions.ts';
export { createComment } from './comment.service.ts';
