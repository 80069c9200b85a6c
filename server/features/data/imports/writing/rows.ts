import { uniq, uniqBy } from 'es-toolkit';
import { v7 as newId } from 'uuid';
import { withAttachmentIds } from '#common/markdown/images';
import { searchTextOf } from '#platform/text/search';
import { MAX_DESCRIPTION_LENGTH } from '#platform/validation';
import type { Comment } from '#features/discussion/comments';
import type { CommentReaction } from '#features/discussion/reactions';
import { type Dependency, MAX_BLOCKERS } from '#features/tasks/dependencies';
import type { TaskToInsert } from '#features/tasks/tasks';
import { detailLine } from '../reading/finish/task.ts';
import type { ImportedComment, ImportedTask } from '../reading/shape.ts';
import { nameOf, type People } from './people.ts';
import { parentsFirst, type PlacedTasks, relative } from './place-tasks.ts';
import type { Plan } from './plan.ts';

/** An entity's properties as `insertRows` takes them, so that a new required one is missed here by the compiler. */
type Row<T> = { [Key in keyof T]: Date extends T[Key] ? Exclude<T[Key], Date> | string : T[Key] };

export function* taskRows(
  plan: Plan,
  placed: PlacedTasks,
  attachmentIds: ReadonlyMap<string, string>,
  now: string,
): Generator<TaskToInsert> {
  const { people } = plan.target;
  for (const { task, ...place } of parentsFirst(placed)) {
    const description = descriptionOf(task, plan);
    yield {
      ...task,
      ...place,
      description: description && withAttachmentIds(description, attachmentIds),
      assigneeId: people.idOf(task.assignee),
      creatorId: people.authorIdOf(task.creator) ?? people.importerId,
      labelIds: uniq(task.labels?.flatMap((name) => plan.labelIds.get(name) ?? []) ?? []),
      nextTaskId: relative(placed, task.nextKey)?.id,
      parentId: relative(placed, task.parentKey)?.id,
      hasHadBlockers: Boolean(task.blockerKeys?.length),
      // No task was completed before it was made.
      createdAt: task.createdAt ?? (task.completedAt && task.completedAt < now ? task.completedAt : now),
      updatedAt: task.updatedAt ?? now,
    };
  }
}

/** With a line for each thing that has no place in the target. If those do not fit, the warnings alone name them. */
function descriptionOf(task: ImportedTask, { target: { people }, labelIds }: Plan): string | null {
  const unplaced = {
    Assignee: people.idOf(task.assignee) ? undefined : nameOf(task.assignee),
    'Created by': people.authorIdOf(task.creator) ? undefined : nameOf(task.creator),
    Labels: task.labels?.filter((name) => !labelIds.has(name)).join(', '),
  };
  const notes = Object.entries(unplaced).flatMap(([label, value]) =>
    value ? detailLine([label, value]) : [],
  );
  if (notes.length === 0) return task.description ?? null;

  const endsInDetails = task.description?.slice(task.description.lastIndexOf('\n') + 1).startsWith('- **');
  const whole = [task.description, notes.join('\n')].filter(Boolean).join(endsInDetails ? '\n' : '\n\n');
  return whole.length <= MAX_DESCRIPTION_LENGTH ? whole : (task.description ?? null);
}

/** Adds the reactions of each comment to `reactions`, which can be inserted once the comments are. */
export function* commentRows(
  { target: { people } }: Plan,
  placed: PlacedTasks,
  attachmentIds: ReadonlyMap<string, string>,
  now: string,
  reactions: CommentReaction[],
): Generator<Row<Comment>> {
  for (const { task, id: taskId } of placed.values()) {
    // One with no date of its own stays behind the comment before it.
    let latest = task.createdAt ?? now;
    for (const comment of task.comments ?? []) {
      const { author, createdAt = latest, editedAt = null, mentions = [] } = comment;
      const [id, authorId] = [newId(), people.authorIdOf(author) ?? null];
      const body = withAttachmentIds(comment.body, attachmentIds);
      latest = createdAt;
      for (const row of reactionRows(people, id, comment)) reactions.push(row);
      yield {
        id,
        taskId,
        authorId,
        authorName: authorId ? null : (nameOf(author) ?? null),
        body,
        searchText: searchTextOf(body),
        mentions: mentions.flatMap(({ handle, person }) => {
          const userId = people.idOf(person);
          return userId ? { handle, userId } : [];
        }),
        createdAt,
        editedAt,
        trashedAt: null,
      };
    }
  }
}

/** An edited file may name a person twice for one emoji, or name nobody. */
function reactionRows(
  people: People,
  commentId: string,
  { reactions = [] }: ImportedComment,
): CommentReaction[] {
  const rows = reactions.flatMap(({ emoji, person }) => {
    const userId = people.authorIdOf(person) ?? null;
    const userName = userId ? null : (nameOf(person) ?? null);
    return (userId ?? userName) ? { id: newId(), commentId, emoji, userId, userName } : [];
  });
  return uniqBy(rows, ({ id, emoji, userId }) => `${emoji} ${userId ?? id}`);
}

export function* dependencyRows(placed: PlacedTasks): Generator<Row<Dependency>> {
  for (const { task, id: taskId } of placed.values()) {
    for (const key of new Set(task.blockerKeys?.slice(0, MAX_BLOCKERS))) {
      const blocker = placed.get(key);
      if (blocker) yield { id: newId(), taskId, blockerId: blocker.id, trashedAt: null };
    }
  }
}
