import { randomUUID } from 'node:crypto';
import { range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import { makeBoard, send, setMember, startApp, subscribe } from '#harness';

const app = await startApp();

const star = (person, { id }) => send(person, 'PUT', `/stars/${id}`);
const move = (person, { id }, after?) => send(person, 'POST', `/stars/${id}/move`, { after_id: after?.id });
const namesOf = async (person) => (await send(person, 'GET', '/stars')).stars.map(({ name }) => name);

/** Ben has starred Ana's project, a view that she shares, one of his own, and his own project. */
async function starred() {
  const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
  const [garden, shed] = [await makeBoard(ana), await makeBoard(ben, [], { name: 'Shed' })];
  await setMember(ana, garden, ben, 'viewer');
  const ours = await send(ana, 'POST', `${garden.path}/views`, { name: 'Ours', query: '', shared: true });
  const mine = await send(ben, 'POST', `${garden.path}/views`, { name: 'Mine', query: '' });
  for (const each of [garden, ours, mine, shed]) await star(ben, each);
  return { ana, ben, garden, shed, ours, mine };
}

describe('stars', () => {
  it("are one person's, in the order that they give them", async () => {
    const { ana, ben, garden, shed, ours } = await starred();
    await star(ben, garden);
    expect((await send(ben, 'GET', '/stars')).stars.slice(0, 2)).toEqual([
      { id: garden.id, kind: 'project', name: 'Garden', project_id: garden.id },
      { id: ours.id, kind: 'view', name: 'Ours', project_id: garden.id },
    ]);
    expect(await namesOf(ana)).toEqual([]);

    await move(ben, shed);
    await move(ben, garden, ours);
    expect(await namesOf(ben)).toEqual(['Shed', 'Ours', 'Garden', 'Mine']);
    for (const _ of range(2)) await send(ben, 'DELETE', `/stars/${ours.id.toUpperCase()}`);
    expect(await namesOf(ben)).toEqual(['Shed', 'Garden', 'Mine']);
  });

  it('show nowhere while their subject is out of sight, and return to their places', async () => {
    const { ana, ben, garden, ours, mine } = await starred();
    const all = ['Garden', 'Ours', 'Mine', 'Shed'];
    for (const [person, path, left] of [
      [ana, garden.path, ['Shed']],
      [ana, `/views/${ours.id}`, ['Garden', 'Mine', 'Shed']],
      [ben, `/views/${mine.id}`, ['Garden', 'Ours', 'Shed']],
    ]) {
      await send(person, 'DELETE', path);
      expect(await namesOf(ben)).toEqual(left);
      await send(person, 'POST', `${path}/restore`);
      expect(await namesOf(ben)).toEqual(all);
    }
    await setMember(ana, garden, ben, 'removed');
    expect(await namesOf(ben)).toEqual(['Shed']);
    await setMember(ana, garden, ben, 'viewer');
    expect(await namesOf(ben)).toEqual(all);
  });

  it('go on nothing that the person cannot see, and follow only another of their stars', async () => {
    const { ana, ben, garden, shed, mine } = await starred();
    for (const id of [mine.id, shed.id, randomUUID(), 'garden'])
      expect((await ana.rest('PUT', `/api/stars/${id}`)).status).toBe(404);
    for (const after_id of [garden.id, randomUUID()]) {
      const { body } = await ben.rest('POST', `/api/stars/${garden.id}/move`, { after_id });
      expect(body.fields).toEqual({ after_id: 'is not another of your stars' });
    }
  });

  it('stop at 100, also when they come at once', async () => {
    const { ben, shed } = await starred();
    const views = await app.sql(
      `insert into saved_views (id, project_id, creator_id, name, layout, query, shared)
       select gen_random_uuid(), $1, $2, n::text, 'list', '', false from generate_series(1, 98) n returning id`,
      [shed.id, ben.id],
    );
    const replies = await Promise.all(views.map(({ id }) => ben.rest('PUT', `/api/stars/${id}`)));
    expect(replies.filter(({ status }) => status !== 204).map(({ body }) => body.fields)).toEqual(
      range(2).map(() => ({ id: 'would be one more than the 100 stars allowed' })),
    );
    expect(await namesOf(ben)).toHaveLength(100);
  });

  it("tell the person's other devices of each change to them, and to a starred view", async () => {
    const { ana, ben, shed, ours, mine } = await starred();
    const stream = subscribe(ben, 'subscription { myWorkChanged }');
    await stream.first;
    for (const act of [
      () => move(ben, shed),
      () => send(ana, 'PATCH', `/views/${ours.id}`, { name: 'Theirs' }),
      () => send(ben, 'DELETE', `/views/${mine.id}`),
    ]) {
      const heard = stream.values.length;
      await act();
      expect((await stream.received(heard + 1)).length).toBeGreaterThan(heard);
    }
    stream.unsubscribe();
  });
});
