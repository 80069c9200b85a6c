import { MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH } from '#platform/validation';
import type { Detail, TaskDraft } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import type { ImportedAttachment, ImportedComment, ImportedTask, Person } from '../shape.ts';
import { clean, oneLine, paragraphs, piecesOf, shortened, splitAt } from '../text.ts';
import type { Warnings } from '../warnings.ts';
import { statusOf } from './columns.ts';

/** For a task whose column and labels are settled. What it lacks is absent, which keeps a large import small. */
export function finishTask(draft: TaskDraft, key: string, warnings: Warnings): ImportedTask {
  const [title, excess] = splitAt(oneLine(draft.title), MAX_NAME_LENGTH);
  if (!title) warnings.count('Tasks with no title, which are called "Untitled"');
  if (excess) warnings.add('Long titles go on in the description', title);

  const [assignee, ...others] = draft.assignees?.flatMap((person) => finishPerson(person) ?? []) ?? [];
  if (others.length > 0) {
    draft.details.push(['Also assigned', others.map(({ name, email }) => name ?? email).join(', ')]);
  }
  const attachments = draft.attachments?.filter(attachmentFits(draft, warnings));
  const text = paragraphs(
    excess && `…${excess}`,
    draft.description && clean(draft.description),
    draft.checklists && clean(draft.checklists.join('\n\n')),
    draft.details.map(detailLine).join('\n'),
  );
  const [description, overflow] = splitAt(text, MAX_DESCRIPTION_LENGTH);
  if (overflow) warnings.add('Long descriptions go on in comments', title);
  const comments = finishComments(overflow, draft.comments);
  const creator = finishPerson(draft.creator);

  const stage = draft.stage ?? 'todo';
  const task: ImportedTask = {
    key,
    title: title.trimEnd() || 'Untitled',
    status: statusOf(stage),
    priority: draft.priority ?? 'medium',
  };
  if (description) task.description = description;
  if (draft.column) task.column = draft.column;
  if (draft.labels?.length) task.labels = draft.labels;
  if (assignee) task.assignee = assignee;
  if (creator) task.creator = creator;
  if (draft.createdAt) task.createdAt = draft.createdAt;
  if (draft.completedAt && stage === 'done') task.completedAt = draft.completedAt;
  if (draft.startDate) task.startDate = draft.startDate;
  if (draft.dueDate) task.dueDate = draft.dueDate;
  if (draft.archived) task.archived = true;
  if (draft.recurrence) task.recurrence = draft.recurrence;
  if (comments) task.comments = comments;
  if (attachments?.length) {
    task.attachments = attachments.map((file) => ({ ...file, name: shortened(file.name) || 'file' }));
  }
  return task;
}

export const detailLine = ([name, value]: Detail): string =>
  `- **${shortened(name, 100).replace(/:$/, '')}:** ${clean(value).replaceAll('\n', '\n  ')}`.trimEnd();

function finishPerson(person: Person | undefined): Person | undefined {
  const name = person?.name && shortened(person.name);
  const email = person?.email && shortened(person.email).toLowerCase();
  return name || email ? { ...(name && { name }), ...(email && { email }) } : undefined;
}

function finishComments(overflow: string, drafts: ImportedComment[] = []): ImportedComment[] | undefined {
  if (!overflow && drafts.length === 0) return undefined;
  const isDated = drafts.every(({ createdAt }) => createdAt);
  const sorted = isDated
    ? drafts.toSorted((a, b) => Date.parse(a.createdAt ?? '') - Date.parse(b.createdAt ?? ''))
    : drafts;
  const comments = [{ body: overflow }, ...sorted].flatMap(({ body, author, createdAt }: ImportedComment) => {
    const person = finishPerson(author);
    return piecesOf(clean(body), MAX_DESCRIPTION_LENGTH).map((piece) => ({
      body: piece,
      ...(person && { author: person }),
      ...(createdAt && { createdAt }),
    }));
  });
  return comments.length > 0 ? comments : undefined;
}

function attachmentFits(
  draft: TaskDraft,
  warnings: Warnings,
): (file: ImportedAttachment, index: number) => boolean {
  return ({ name, size }, index) => {
    if (size <= LIMITS.attachmentMebibytes * 2 ** 20 && index < LIMITS.attachments) return true;
    draft.details.push(['Attachment left out', name]);
    warnings.add(
      `Attachments over ${LIMITS.attachmentMebibytes} MiB, or beyond ${LIMITS.attachments} on a task, were left out`,
      name,
    );
    return false;
  };
}
