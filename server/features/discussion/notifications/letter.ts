import { publicUrlOf } from '#platform/config/settings';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import type { Letter } from '#platform/mail/letter';
import { textsFor } from '#platform/text/language';
import { excerptOf, loadComment, mentionsInDescription } from '#features/discussion/comments';
import { loadUser, type User } from '#features/identity/users';
import { loadProject } from '#features/projects/projects';
import { loadTask } from '#features/tasks/tasks';
import { TEXTS } from './letter.texts.ts';
import type { Notification } from './notification.entity.ts';

const MAX_LISTED = 20;
const MAX_QUOTED = 2000;

/** A line break in a name or a title could pass what follows it off as the mail's own words. */
const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** One notification in full, or a list of several. */
export async function letterAbout(ctx: Context, to: User, news: Notification[]): Promise<Letter> {
  const texts = textsFor(TEXTS, to);
  const site = publicUrlOf(ctx.runtime.settings);
  const envelope = {
    to: { name: oneLine(to.name), email: to.email },
    unsubscribe: { label: texts.preferences, url: `${site}/settings/notifications` },
  };
  const listed = await Promise.all(news.slice(0, MAX_LISTED).map((each) => describe(ctx, to, each)));

  if (news.length > 1) {
    const more = news.length > MAX_LISTED ? [texts.more(news.length - MAX_LISTED)] : [];
    return {
      ...envelope,
      subject: texts.several(news.length),
      paragraphs: [...listed.map(({ sentence }) => sentence), ...more],
      action: { label: texts.openInbox, url: `${site}/inbox` },
    };
  }

  const [{ commentId }, { sentence, projectName, path }] = [found(news[0]), found(listed[0])];
  return {
    ...envelope,
    subject: sentence,
    paragraphs: [`${sentence}\n${texts.project(projectName)}`],
    quote: await quoteFor(ctx, found(news[0])),
    action: { label: texts.openTask, url: site + path + (commentId ? `#comment-${commentId}` : '') },
  };
}

async function quoteFor(
  ctx: Context,
  { reason, taskId, commentId }: Notification,
): Promise<string | undefined> {
  if (commentId) return excerptOf(ctx, found(await loadComment(ctx, commentId)), MAX_QUOTED);
  if (reason !== 'mentioned') return undefined;
  const task = found(await loadTask(ctx, taskId));
  const mentions = await mentionsInDescription(ctx, task);
  return excerptOf(ctx, { body: task.description ?? '', mentions }, MAX_QUOTED);
}

async function describe(
  ctx: Context,
  reader: User,
  { reason, taskId, actorId, dueDate }: Notification,
): Promise<{ sentence: string; projectName: string; path: string }> {
  const texts = textsFor(TEXTS, reader);
  const task = found(await loadTask(ctx, taskId));
  const project = found(await loadProject(ctx, task.projectId));
  const actor = actorId ? await loadUser(ctx, actorId) : undefined;
  const dayFormat = { dateStyle: 'long', timeZone: 'UTC' } as const;
  const headline = texts.headlines[reason]({
    actor: actor?.name ?? texts.someone,
    task: `${project.key}-${task.number}`,
    day: dueDate ? new Date(dueDate).toLocaleDateString(reader.language ?? 'en', dayFormat) : '',
  });
  return {
    sentence: oneLine(`${headline}: ${task.title}`),
    projectName: oneLine(project.name),
    path: `/project/${project.id}?task=${task.id}`,
  };
}
