import { range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import {
  exportWith,
  fetchExport,
  freshDatabase,
  makeBoard,
  makeImport,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
  subscribe,
} from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

async function discussion() {
  const board = await makeBoard(ana, ['Dig']);
  await setMember(ana, board, ben, 'viewer');
  const [task] = board.tasks;
  const say = () => send(ana, 'POST', `/tasks/${task.id}/comments`, { body: 'Done' });
  return { board, task, say, comment: await say() };
}

const react = (who, { id }, emoji, method = 'PUT') => send(who, method, `/comments/${id}/reactions/${emoji}`);
const undo = (who, { changeId }) => send(who, 'POST', `/changes/${changeId}/undo`);

async function reactionsOn({ id }) {
  const { reactions } = await send(ana, 'GET', `/comments/${id}/reactions`);
  return reactions.map(({ emoji, count, users, other_names }) =>
    [emoji, count, ...users.map(({ name }) => name), ...other_names.map((name) => `(${name})`)].join(' '),
  );
}

async function firstCommentIn({ id }) {
  const { tasks } = await ana.gql(
    `{ tasks(filter: { projectId: "${id}" }) { nodes { comments { nodes { id } } } } }`,
  );
  return tasks.nodes[0].comments.nodes[0];
}

describe('reactions', () => {
  it('are counted by emoji with who gave them, and a repeat changes nothing', async () => {
    const { comment } = await discussion();
    await react(ben, comment, 'heart');
    await react(ana, comment, 'heart');
    const race = await Promise.all(range(3).map(() => react(ben, comment, 'thumbs_up')));
    expect(race.filter(({ changeId }) => changeId)).toHaveLength(1);
    expect(await reactionsOn(comment)).toEqual(['thumbs_up 1 Ben', 'heart 2 Ben Ana']);

    const remove = `mutation { commentReactionRemove(id: "${comment.id}", emoji: HEART) { changeId } }`;
    expect((await ben.gql(remove)).commentReactionRemove.changeId).not.toBeNull();
    expect((await ben.gql(remove)).commentReactionRemove.changeId).toBeNull();
    expect(await reactionsOn(comment)).toEqual(['thumbs_up 1 Ben', 'heart 1 Ana']);
  });

  it('name the emoji to choose from, and need a comment that is there', async () => {
    const { comment } = await discussion();
    await react(ben, comment, 'eyes');
    const refusal = await ben.rest('PUT', `/api/comments/${comment.id}/reactions/unicorn`);
    expect(refusal.body.fields.emoji).toMatch(/^must be one of thumbs_up, /);

    const deletion = await send(ana, 'DELETE', `/comments/${comment.id}`);
    expect((await ben.rest('PUT', `/api/comments/${comment.id}/reactions/heart`)).status).toBe(404);
    await undo(ana, deletion);
    expect(await reactionsOn(comment)).toEqual(['eyes 1 Ben']);
  });

  it("are undone and redone, which leaves other people's alone", async () => {
    const { comment } = await discussion();
    const given = await react(ben, comment, 'party');
    await react(ana, comment, 'party');
    const undone = await undo(ben, given);
    expect([undone.left_alone, await reactionsOn(comment)]).toEqual([[], ['party 1 Ana']]);
    await undo(ben, undone);
    expect(await reactionsOn(comment)).toEqual(['party 2 Ana Ben']);
  });

  it('are live, and in neither the history nor the inbox', async () => {
    const { board, task, comment } = await discussion();
    const told = () =>
      Promise.all(
        [`${board.path}/history`, `/tasks/${task.id}/history`, '/notifications'].map((path) =>
          send(ana, 'GET', path),
        ),
      );
    const before = await told();
    const { project } = await ana.gql(`{ project(id: "${board.id}") { lastEventNumber } }`);
    const stream = subscribe(
      ana,
      `subscription { projectEvents(projectId: "${board.id}", after: ${project.lastEventNumber}) { type subjectId taskId } }`,
    );
    await react(ben, comment, 'rocket');
    await react(ben, comment, 'rocket', 'DELETE');

    expect(await stream.received(2)).toEqual(
      ['reaction.added', 'reaction.removed'].map((type) => ({
        type,
        subjectId: comment.id,
        taskId: task.id,
      })),
    );
    expect(await told()).toEqual(before);
  });

  it('cost as many statements for many comments as for one', async () => {
    const { task, say, comment } = await discussion();
    const query = `{ task(id: "${task.id}") { comments { nodes { reactions { users { name } } } } } }`;
    await react(ben, comment, 'laugh');
    const few = await proxy.countStatements(() => ana.gql(query));
    for (const _ of range(5)) await react(ana, await say(), 'sad');
    expect(await proxy.countStatements(() => ana.gql(query))).toBe(few);
  });

  it('survive export and import, by name for those who are not in the new project', async () => {
    const { board, comment } = await discussion();
    for (const who of [ana, ben]) await react(who, comment, 'heart');
    const imported = await makeImport(ana, (await fetchExport(ana, board)).bytes);
    const again = await makeImport(ana, (await fetchExport(ana, imported)).bytes);
    for (const project of [imported, again])
      expect(await reactionsOn(await firstCommentIn(project))).toEqual(['heart 2 Ana (Ben)']);
  });

  it('are imported once for a person whom a file names twice, and not for nobody', async () => {
    const reactions = [{ email: ana.email }, { email: ana.email }, {}].map((person) => ({
      emoji: 'eyes',
      person,
    }));
    const imported = await makeImport(ana, exportWith([{ comments: [{ body: 'Look', reactions }] }]));
    expect(await reactionsOn(await firstCommentIn(imported))).toEqual(['eyes 1 Ana']);
  });
});
