import { sql } from '#platform/database/sql';
import type { Feature } from '#platform/feature';
import { subjectKinds } from '#features/projects/projects';
import { excerptSources } from '#features/tasks/search';
import { taskTexts } from '#features/tasks/tasks';
import { Comment } from './comment.entity.ts';
import { loadComment, nameOfComment } from './comment.queries.ts';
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
      nameOf: nameOfComment,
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

export { Comment, loadComment, nameOfComment };
export { mentionsInDescription, settleDescriptionMentions } from './description-mentions.ts';
export { excerptOf } from './mentions.ts';
export { changeComment, createComment } from './comment.service.ts';
export { CommentPayload } from './comment.types.ts';
