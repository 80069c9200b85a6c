import { randomUUID } from 'node:crypto';
import type { startApp } from './app.ts';
import { makeBoard, send } from './board.ts';
import { replyOf } from './client.ts';
import { makeAttachment, PIXEL, transfer } from './files.ts';
import { makeProject, setMember } from './makers.ts';
import type { Person } from './people.ts';

/** Part of the name of everything in a scene, so that a leak shows in any reply. */
export const PRIVATE = 'Confidential';

export interface Stage {
  app: Awaited<ReturnType<typeof startApp>>;
  owner: Person;
  /** Someone else who may comment. */
  colleague: Person;
  board: Awaited<ReturnType<typeof makeBoard>>;
}

/** A project and its owner. The app must let webhooks reach 127.0.0.1. */
export async function makeStage(app: Stage['app'], owner: Person): Promise<Stage> {
  const [board, colleague] = await Promise.all([makeBoard(owner, [], { name: PRIVATE }), app.person()]);
  await setMember(owner, board, colleague, 'editor');
  return { app, owner, colleague, board };
}

/** One of each thing that an operation can name, all of them the owner's. Each is made when first asked for. */
export function sceneOn({ app, owner, colleague, board }: Stage) {
  const post = (path: string, body?: object) => send(owner, 'POST', path, body);
  const uniqueName = () => `${PRIVATE} ${randomUUID()}`;
  const inTask = async (path: string) => `/tasks/${await idOf('task')}${path}`;

  const makers: Record<string, () => Promise<{ id: string; token?: string; changeId?: string }>> = {
    project: async () => board,
    /** Another project, in which everyone who has a standing in the first is an editor. */
    async otherProject() {
      const other = await makeProject(owner, { name: PRIVATE });
      const { collaborators } = (await owner.gql(`{ project(id: "${board.id}") { collaborators { id } } }`))
        .project;
      for (const person of collaborators)
        if (person.id !== owner.id) await setMember(owner, other, person, 'editor');
      return other;
    },
    column: () => board.addColumn(uniqueName()),
    task: () => board.addTask({ title: PRIVATE }),
    blocker: () => board.addTask({ title: PRIVATE }),
    change: async () => ({ id: `${(await get('task')).changeId}` }),
    label: () => post(`${board.path}/labels`, { name: uniqueName() }),
    view: () => post(`${board.path}/views`, { name: uniqueName(), query: '', shared: true }),
    attachment: async () => makeAttachment(owner, await get('task'), `${PRIVATE}.txt`, PRIVATE),
    comment: async () => post(await inTask('/comments'), { body: PRIVATE }),
    invitation: () => post(`${board.path}/invitations`, { role: 'viewer' }),
    invitationToken: async () => ({ id: `${(await get('invitation')).token}` }),
    async webhook() {
      // A project holds only a few.
      await app.sql('delete from webhooks where project_id = $1', [board.id]);
      // Its deliveries go to this server itself.
      return post(`${board.path}/webhooks`, {
        name: PRIVATE,
        url: app.url,
        event_types: ['project.restored'],
      });
    },
    delivery: async () => post(`/webhooks/${await idOf('webhook')}/test`),
    ownUrl: async () => ({ id: app.url }),
    apiToken: () => post('/tokens', { name: PRIVATE }),
    account: () => app.person(),
    // Whoever has the token may read a feed, so it is not the owner's.
    async feedToken() {
      const { url } = await send(await app.person(), 'POST', '/calendar-feed');
      return { id: `${new URL(url).searchParams.get('token')}` };
    },
    // Whoever has it is signed in by it, so it is not the owner's either.
    refreshToken: async () => ({
      id: (await send(await app.person(), 'POST', '/auth/refresh')).refresh_token,
    }),
    async picture() {
      const reply = await transfer(owner, '/api/auth/me/picture', { body: PIXEL });
      return { id: (await replyOf(reply)).body.user.picture_url.split('/').at(-1) };
    },
    async member() {
      const member = await app.person();
      await setMember(owner, board, member, 'viewer');
      return member;
    },
    async trashedTask() {
      await send(owner, 'DELETE', await inTask(''));
      return get('task');
    },
    async trashedView() {
      await send(owner, 'DELETE', `/views/${await idOf('view')}`);
      return get('view');
    },
    async star() {
      for (const id of [board.id, await idOf('view')]) await send(owner, 'PUT', `/stars/${id}`);
      return get('view');
    },
    async trashedProject() {
      await send(owner, 'DELETE', board.path);
      return board;
    },
    async notification() {
      await send(colleague, 'POST', await inTask('/comments'), { body: PRIVATE });
      return (await send(owner, 'GET', '/notifications')).notifications[0];
    },
    async signIn() {
      const id = randomUUID();
      await app.sql(
        `insert into user_sessions (id, user_id, created_at, expires_at) values ($1, $2, now(), '2200-01-01')`,
        [id, owner.id],
      );
      return { id };
    },
  };

  const made: Record<string, ReturnType<(typeof makers)[string]>> = {};
  function get(name: string) {
    if (!makers[name]) throw new Error(`A scene has no ${name}`);
    return (made[name] ??= makers[name]());
  }
  const idOf = async (name: string) => (await get(name)).id;

  return {
    idOf,

    /** Replaces each `$name` with the id of that thing. */
    async fill(template: string, write = (id: string) => id): Promise<string> {
      let text = template.replaceAll('$unique', randomUUID());
      for (const [mark, name] of template.matchAll(/\$(?!unique)(\w+)/g))
        text = text.replace(mark, write(await idOf(name)));
      return text;
    },
  };
}

export type Scene = ReturnType<typeof sceneOn>;
