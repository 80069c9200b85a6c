import { describe, expect, it } from 'vitest';
import { HOUR, makeBoard, runJob, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

async function shared() {
  const board = await makeBoard(ana);
  await board.shareWith(ben);
  return {
    save: (person, view: object) =>
      send(person, 'POST', `${board.path}/views`, { query: 'assignee=me', ...view }),
    namesFor: async (person) =>
      (await send(person, 'GET', `${board.path}/views`)).views.map(({ name }) => name),
    async viewEvents() {
      const { project } = await ana.gql(
        `{ project(id: "${board.id}") { history { nodes { type subjectName } } } }`,
      );
      return project.history.nodes.filter(({ type }) => type.startsWith('view.'));
    },
  };
}

describe('a saved view', () => {
  it("is its maker's alone, and in no history, unless it is shared", async () => {
    const { save, namesFor, viewEvents } = await shared();
    const view = await save(ben, { name: 'Mine' });
    await send(ben, 'PATCH', `/views/${view.id}`, { name: 'Own' });
    expect([await namesFor(ben), await namesFor(ana)]).toEqual([['Own'], []]);
    expect((await ana.rest('DELETE', `/api/views/${view.id}`)).status).toBe(404);
    await send(ben, 'DELETE', `/views/${view.id}`);
    expect([await namesFor(ben), await viewEvents()]).toEqual([[], []]);
  });

  it('that is personal and deleted gives up its id to its maker, and is purged after 30 days', async () => {
    const { save, namesFor } = await shared();
    const [{ id }, common] = [
      await save(ben, { name: 'First' }),
      await save(ben, { name: 'All', shared: true }),
    ];
    await send(ben, 'DELETE', `/views/${id}`);
    await expect(save(ana, { id, name: 'Taken' })).rejects.toThrow('already in use');
    await save(ben, { id, name: 'Second' });
    expect(await namesFor(ben)).toEqual(['All', 'Second']);

    for (const each of [id, common.id]) await send(ben, 'DELETE', `/views/${each}`);
    app.clock.advance(31 * 24 * HOUR);
    expect((await ben.rest('POST', `/api/views/${id}/restore`)).status).toBe(404);
    await runJob(app, 'purge-views');
    expect(await app.sql('select name from saved_views where id = any($1)', [[id, common.id]])).toEqual([
      { name: 'All' },
    ]);
  });

  it('that is shared is changed by its maker or an administrator, and made once by a repeated request', async () => {
    const { save, namesFor, viewEvents } = await shared();
    const anas = await save(ana, { name: 'Urgent', shared: true });
    await save(ana, { id: anas.id, name: 'Urgent', shared: true });
    const bens = await save(ben, { name: 'Late', shared: true, layout: 'board' });
    expect(await namesFor(ben)).toEqual(['Late', 'Urgent']);
    expect((await ben.rest('PATCH', `/api/views/${anas.id}`, { query: '' })).status).toBe(403);
    await send(ana, 'DELETE', `/views/${bens.id}`);
    expect(await namesFor(ben)).toEqual(['Urgent']);
    expect((await viewEvents())[0]).toEqual({ type: 'view.deleted', subjectName: 'Late' });
  });
});
