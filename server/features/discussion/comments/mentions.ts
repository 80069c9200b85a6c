import { isHandle } from '#common/markdown/handles';
import { handlesIn, plainTextOf } from '#common/markdown/index';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { loadUser, type User } from '#features/identity/users';
import { loadCollaborators } from '#features/projects/projects';
import { foldHandle, handlesOf } from '#features/tasks/quick-add';
import type { Comment, Mention } from './comment.entity.ts';

interface Directory {
  people: User[];
  /** Only when the handle fits one person, and fits exactly: in prose, the start of a name would catch other words. */
  personCalled: (handle: string) => User | undefined;
}

async function directoryOf(ctx: Context, projectId: string): Promise<Directory> {
  const people = (await loadCollaborators(ctx, projectId, '')).filter(({ deactivatedAt }) => !deactivatedAt);
  const byHandle = new Map<string, User | undefined>();
  for (const person of people) {
    for (const handle of new Set([...handlesOf(person), person.id]))
      byHandle.set(handle, byHandle.has(handle) ? undefined : person);
  }
  return { people, personCalled: (handle) => byHandle.get(foldHandle(handle)) };
}

/** Whom the body mentions. A handle that is among `settled` goes on meaning that person, whatever their name is now. */
export async function mentionsIn(
  ctx: Context,
  projectId: string,
  body: string,
  settled: Mention[] = [],
): Promise<Mention[]> {
  if (!body.includes('@')) return [];
  const known = new Map(settled.map(({ handle, userId }) => [handle, userId]));
  const { personCalled } = await directoryOf(ctx, projectId);
  const idOf = (handle: string): string | undefined => known.get(handle) ?? personCalled(handle)?.id;
  return handlesIn(body, { get: idOf }).map((handle) => ({ handle, userId: found(idOf(handle)) }));
}

/** Everyone who can be mentioned in a project that the caller was already shown, each by a handle that fits only them. */
export async function listMentionable(ctx: Context, projectId: string): Promise<Mention[]> {
  const { people, personCalled } = await directoryOf(ctx, projectId);
  return people.map((person) => {
    const { id, name, email } = person;
    const choices = [name.replace(/\s+/g, ''), email.replace(/@.*/, ''), email];
    return {
      userId: id,
      handle: choices.find((each) => isHandle(each) && personCalled(each) === person) ?? id,
    };
  });
}

/** The start of a text as plain text, with each mention as the person's name. */
export async function excerptOf(
  ctx: Context,
  { body, mentions }: Pick<Comment, 'body' | 'mentions'>,
  maxLength: number,
): Promise<string> {
  const named = await Promise.all(
    mentions.map(
      async ({ handle, userId }) => [handle, (await loadUser(ctx, userId))?.name ?? handle] as const,
    ),
  );
  // A list of excerpts should not parse a hundred pages for each. The margin is for the markup that goes.
  const start = body.slice(0, 10 * maxLength).toWellFormed();
  const characters = Array.from(plainTextOf(start, new Map(named)));
  const isCut = characters.length > maxLength || start.length < body.length;
  return characters.slice(0, maxLength).join('') + (isCut ? '…' : '');
}
