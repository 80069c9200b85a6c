import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { matchesTaskSearch } from '#features/tasks/tasks';
import { HOUR, makeBoard, query, send, setMember, startApp, subscribe } from '#harness';
import { comments } from './index.ts';

const app = await startApp();
const [ana, ben, cy, dee] = await Promise.all(
  ['Ana Ortiz', 'Ben Okafor', 'Cy Lind', 'Dee Stranger'].map((name) => app.person(name)),
);

/** Ana's project with one task. Ben may view it, and Cy edit it. */
async function discussion() {
  const board = await makeBoard(ana, ['Dig']);
  await setMember(ana, board, ben, 'viewer');
  await setMember(ana, board, cy, 'editor');
  const [task] = board.tasks;
  const path = `/tasks/${task.id}/comments`;
  const say = (who, body, more = {}) => send(who, 'POST', path, { body, ...more });
  const bodies = async (query = '') =>
    (await send(ana, 'GET', path + query)).comments.map(({ body }) => body);
  return { board, task, path, say, bodies };
}

const edit = (who, { id }, body, base?) =>
  send(who, 'PATCH', `/comments/${id}`, { body, base: base && { body: base } });
const remove = (who, { id }) => send(who, 'DELETE', `/comments/${id}`);
const undo = (who, { changeId }) => send(who, 'POST', `/changes/${changeId}/undo`);
const statusOf = async (who, method, path, body?) => (await who.rest(method, `/api${path}`, body)).status;
const named = ({ mentions }) => mentions.map(({ handle, user }) => `${handle}: ${user.name}`);

describe('writing', () => {
  it('keeps the text as written, and lists from either end', async () => {
    const { task, path, say, bodies } = await discussion();
    const first = await say(ben, '    indented <b>$1</b>\r\n');
    expect(first).toMatchObject({ author: { name: 'Ben Okafor' }, author_name: null, edited_at: null });
    await say(ana, 'Second');
    await say(cy, 'Third');

    expect(await bodies()).toEqual(['    indented <b>$1</b>\r\n', 'Second', 'Third']);
    expect(await send(ben, 'GET', `${path}?limit=2&page=2`)).toMatchObject({
      comments: [{ body: 'Third' }],
      total: 3,
    });
    expect(await bodies('?s=SEC')).toEqual(['Second']);
    const latest = await ana.gql(
      `{ task(id: "${task.id}") { comments(newestFirst: true, first: 1) { nodes { body } } } }`,
    );
    expect(latest.task.comments.nodes).toEqual([{ body: 'Third' }]);
  });

  it.each([[undefined], [' \n'], [7], ['a\0'], ['x'.repeat(100_001)]])(
    'refuses a bad body by name (case %$)',
    async (body) => {
      const { path, bodies } = await discussion();
      const reply = await ana.rest('POST', `/api${path}`, { body });
      expect([reply.status, Object.keys(reply.body.fields)]).toEqual([400, ['body']]);
      expect(await bodies()).toEqual([]);
    },
  );

  it('makes one comment of repeated requests, and lends its id to nothing else', async () => {
    const [{ path, say, bodies }, other] = [await discussion(), await discussion()];
    const id = randomUUID();
    await Promise.all([1, 2, 3].map(() => say(ben, 'Once', { id })));
    expect(await bodies()).toEqual(['Once']);
    expect(await statusOf(cy, 'POST', path, { id, body: 'Mine' })).toBe(409);
    expect(await statusOf(ben, 'POST', other.path, { id, body: 'Elsewhere' })).toBe(409);
  });

  it('merges edits of different lines, and gives back the stored text in a clash', async () => {
    const comment = await (await discussion()).say(ben, 'a\nb');
    await edit(ben, comment, 'A\nb', 'a\nb');
    expect(await edit(ben, comment, 'a\nB', 'a\nb')).toMatchObject({
      body: 'A\nB',
      edited_at: expect.any(String),
    });
    const clash = await ben.rest('PATCH', `/api/comments/${comment.id}`, {
      body: 'x\nb',
      base: { body: 'a\nb' },
    });
    expect(clash).toMatchObject({ status: 409, body: { current: { body: 'A\nB' } } });
    expect((await edit(ben, comment, 'A\nB')).changeId).toBeNull();
  });

  it('shows an author who has no account by name, and lets only an administrator delete that comment', async () => {
    const { task, path } = await discussion();
    const id = randomUUID();
    await app.sql(
      `insert into comments (id, task_id, author_name, body, search_text, created_at) values ($1, $2, 'Zoë', 'Old', 'old', '2019-05-01Z')`,
      [id, task.id],
    );
    expect((await send(ben, 'GET', path)).comments).toMatchObject([
      { author: null, author_name: 'Zoë', mentions: [] },
    ]);
    expect(await statusOf(cy, 'DELETE', `/comments/${id}`)).toBe(403);
    expect(await statusOf(ana, 'DELETE', `/comments/${id}`)).toBe(204);
  });

  it('is told live', async () => {
    const { board, say } = await discussion();
    const { project } = await ana.gql(`{ project(id: "${board.id}") { lastEventNumber } }`);
    const stream = subscribe(
      cy,
      `subscription { projectEvents(projectId: "${board.id}", after: ${project.lastEventNumber}) { type task { title } } }`,
    );
    await say(ben, 'Hello');
    expect(await stream.received(1)).toEqual([{ type: 'comment.created', task: { title: 'Dig' } }]);
  });
});

describe('rights', () => {
  it('let the author edit, and the author or an administrator delete', async () => {
    const { board, say } = await discussion();
    const { id } = await say(ben, 'Mine');
    const permissions = async (who) =>
      (await who.gql(`{ comment(id: "${id}") { permissions { update delete } } }`)).comment.permissions;
    expect(await Promise.all([ben, cy, ana].map(permissions))).toEqual([
      { update: true, delete: true },
      { update: false, delete: false },
      { update: false, delete: true },
    ]);
    expect(await statusOf(ana, 'PATCH', `/comments/${id}`, { body: 'Hers' })).toBe(403);
    expect(await statusOf(cy, 'DELETE', `/comments/${id}`)).toBe(403);
    await setMember(ana, board, cy, 'admin');
    expect(await statusOf(cy, 'DELETE', `/comments/${id}`)).toBe(204);
  });

  it('show nothing to a stranger or a removed author, nor to anyone once the task is in the trash', async () => {
    const { board, task, path, say } = await discussion();
    const own = `/comments/${(await say(ben, 'Mine')).id}`;
    const attempts = (who) =>
      Promise.all([
        statusOf(who, 'GET', path),
        statusOf(who, 'POST', path, { body: 'More' }),
        statusOf(who, 'GET', own),
        statusOf(who, 'PATCH', own, { body: 'Other' }),
        statusOf(who, 'DELETE', own),
      ]);
    await setMember(ana, board, ben, 'removed');
    for (const who of [dee, ben]) expect(await attempts(who)).toEqual(Array(5).fill(404));
    await send(ana, 'DELETE', `/tasks/${task.id}`);
    expect(await attempts(ana)).toEqual(Array(5).fill(404));
  });
});

describe('a mention', () => {
  it('names one person in the project exactly, and nothing in code', async () => {
    const { say } = await discussion();
    const comment = await say(ana, `@BEN, @${cy.email}, @dee, @Oka, \`@lind\``);
    expect(named(comment)).toEqual(['ben: Ben Okafor', `${cy.email}: Cy Lind`]);
  });

  it('stays with its person through a rename, a namesake and an edit', async () => {
    const { board, say } = await discussion();
    const eve = await app.person('Eve Adams');
    await setMember(ana, board, eve, 'viewer');
    const comment = await say(ana, 'Ask **@eve**');
    await app.sql(`update users set name = 'Evelyn Baker' where id = $1`, [eve.id]);
    await setMember(ana, board, await app.person('Eve Other'), 'viewer');

    expect(named(await edit(ana, comment, 'Ask **@Eve** and @cy'))).toEqual([
      'eve: Evelyn Baker',
      'cy: Cy Lind',
    ]);
    const read = await ben.gql(`{ comment(id: "${comment.id}") { excerpt } }`);
    expect(read.comment.excerpt).toBe('Ask @Evelyn Baker and @Cy Lind');
  });

  it('names nobody when two fit, while the handles on offer tell everyone apart', async () => {
    const { board, say } = await discussion();
    const namesakes = await Promise.all(
      ['bo@example.com', 'bo@example.org', "o'k@example.com"].map((email) =>
        app.person('Ben Okafor', { email }),
      ),
    );
    for (const person of namesakes) await setMember(ana, board, person, 'viewer');
    expect((await say(ana, '@ben @BenOkafor @bo')).mentions).toEqual([]);

    const { mentionable } = (
      await ben.gql(`{ project(id: "${board.id}") { mentionable { handle userId } } }`)
    ).project;
    expect(mentionable).toHaveLength(6);
    expect(mentionable[0].handle).toBe('AnaOrtiz');
    const { mentions } = await say(ana, mentionable.map(({ handle }) => `@${handle}`).join(' '));
    expect(mentions.map(({ user }) => user.id)).toEqual(mentionable.map(({ userId }) => userId));
  });
});

describe('search', () => {
  it('can be served by the trigram indexes', async () => {
    const url = new URL(app.databaseUrl);
    url.searchParams.set('options', '-c enable_seqscan=off -c enable_indexscan=off');
    const condition = matchesTaskSearch(
      { runtime: { extensions: comments.extensions } } as Context,
      'Übergabe',
      sql`true`,
    );
    const { text, values } = sql`explain select from tasks t where ${condition}`.toQuery();
    expect(JSON.stringify(await query(url.href, text, values))).toMatch(/tasks_by_text.*comments_by_text/);
  });

  it('finds a task by a comment, for those who may see it and while the comment is there', async () => {
    const { task, say } = await discussion();
    const found = async (who) =>
      (await send(who, 'GET', '/tasks?s=ubergabe%20cafe')).tasks.map(({ id }) => id);
    const said = [await say(ben, 'Übergabe im Café'), await say(ben, 'Café, Übergabe')];
    expect([await found(cy), await found(dee)]).toEqual([[task.id], []]);

    await edit(ben, said[0], 'Never mind');
    const deletion = await remove(ben, said[1]);
    expect(await found(cy)).toEqual([]);
    await undo(ben, deletion);
    expect(await found(cy)).toEqual([task.id]);
  });
});

describe('deleting and undoing', () => {
  it('steps back through a deletion, an edit and the writing', async () => {
    const { say, bodies } = await discussion();
    const comment = await say(ben, 'Hi @ana');
    const [edited, deleted] = [await edit(ben, comment, 'Hi @cy'), await remove(ben, comment)];
    await undo(ben, deleted);
    expect(await bodies()).toEqual(['Hi @cy']);
    await undo(ben, edited);
    const restored = await send(ben, 'GET', `/comments/${comment.id}`);
    expect([restored.body, restored.edited_at, named(restored)]).toEqual([
      'Hi @ana',
      null,
      ['ana: Ana Ortiz'],
    ]);
    await undo(ben, comment);
    expect(await bodies()).toEqual([]);
  });

  it('does not let the author bring back what an administrator deleted', async () => {
    const { say, bodies } = await discussion();
    const comment = await say(ben, 'Rude');
    const own = await remove(ben, comment);
    await undo(ben, own);
    await remove(ana, comment);
    expect((await undo(ben, own)).changeId).toBeNull();
    expect(await bodies()).toEqual([]);
  });

  it('leaves no text in the history, and none in the database after 30 days', async () => {
    const { board, task, say, bodies } = await discussion();
    const [comment] = [await say(ben, 'hunter2'), await say(ben, 'Stays')];
    await edit(ben, comment, 'hunter3');
    const deletion = await remove(ben, comment);

    const { events } = await send(ana, 'GET', `/tasks/${task.id}/history`);
    expect(events.slice(0, 3).map(({ type, subject_name }) => `${type} ${subject_name}`)).toEqual([
      'comment.deleted Dig',
      'comment.updated Dig',
      'comment.created Dig',
    ]);
    expect(JSON.stringify([events, await send(ana, 'GET', `${board.path}/history`)])).not.toContain('hunter');

    app.clock.advance(30 * 24 * HOUR);
    expect((await undo(ben, deletion)).changeId).toBeNull();
    const traces = () =>
      app.sql(
        `select from comments c where c::text like '%hunter%' union all select from events e where e::text like '%hunter%'`,
      );
    expect(await traces()).toHaveLength(3);
    await app.sql(`select graphile_worker.add_job('purge-comments')`);
    await expect.poll(traces).toEqual([]);
    expect(await bodies()).toEqual(['Stays']);
  });
});
