import { describe, expect, it } from 'vitest';
import { makeBoard, send, startApp } from '#harness';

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
