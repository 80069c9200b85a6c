import { omit, range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import {
  contentsOf,
  editTask,
  exportWith,
  freshDatabase,
  makeAttachment,
  makeBoard,
  makeImport,
  moveTask,
  PIXEL,
  readTask,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
  imageIn,
  imageOf,
} from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });
const [ana, ben, cy] = await Promise.all(['Ana', 'Ben', 'Cy'].map((name) => app.person(name)));

const undo = ({ changeId }) => send(ana, 'POST', `/changes/${changeId}/undo`);
const inboxSize = async () => (await send(cy, 'GET', '/notifications')).total;
const copyProject = (who, { id }, body = {}) =>
  send(who, 'POST', `/projects/${id}/duplicate`, { name: 'Garden again', ...body });
const tasksOf = async (who, { id }) => (await send(who, 'GET', `/projects/${id}/tasks`)).tasks;

describe('a duplicate of a project', () => {
  async function garden() {
    const board = await makeBoard(ana, ['Dig', 'Sow', 'Weed', 'Gone'], { description: 'All year' });
    const [dig, sow, weed, gone] = board.tasks;
    const post = (path, body) => send(ana, 'POST', board.path + path, body);
    const dropped = await post('/columns', {
      name: 'Dropped',
      status: 'done',
      cancelled: true,
      wip_limit: 3,
    });
    const [label, oldLabel] = [
      await post('/labels', { name: 'Spring' }),
      await post('/labels', { name: 'Old' }),
    ];
    await post('/views', {
      name: 'Spring',
      query: `label=${label.id}&due=week`,
      layout: 'board',
      shared: true,
    });
    const plan = await makeAttachment(ana, dig, 'Plan.png', PIXEL);
    await editTask(ana, sow, {
      parent_id: weed.id,
      label_ids: [label.id, oldLabel.id],
      description: imageOf(plan),
    });
    await editTask(ana, dig, {
      parent_id: gone.id,
      due_date: '2020-01-01',
      recurrence: 'FREQ=DAILY',
      estimate: 3,
    });
    await send(ana, 'PUT', `/tasks/${sow.id}/blockers/${dig.id}`);
    await moveTask(ana, weed, board.todo);
    await board.addTask({ title: 'Pond', column_id: dropped.id });
    await editTask(ana, await board.addTask({ title: 'Shed' }), { archived: true });
    for (const path of [
      `/tasks/${gone.id}`,
      `/labels/${oldLabel.id}`,
      `/columns/${(await board.addColumn('Old')).id}`,
    ])
      await send(ana, 'DELETE', path);
    return { board, dig, sow, dropped };
  }

  const rolesIn = async (who, { id }) =>
    (await send(who, 'GET', `/projects/${id}/members`)).members.map(
      ({ user, role }) => `${user.name} ${role}`,
    );

  it('has what the original has outside the trash, in the same order, under a key of its own', async () => {
    const { board, sow, dropped } = await garden();
    await send(ana, 'POST', `${board.path}/views`, {
      name: 'Lost',
      query: `column=${dropped.id}`,
      shared: true,
    });
    const original = await contentsOf(ana, board);
    await send(ana, 'POST', `${board.path}/views`, { name: 'Personal', query: '' });
    await send(ana, 'POST', `/tasks/${sow.id}/comments`, { body: 'Stays behind' });
    await send(ana, 'PUT', `/tasks/${sow.id}/blockers/${(await makeBoard(ana, ['Elsewhere'])).tasks[0].id}`);

    const copy = await copyProject(ana, board);
    const withoutIds = (contents) =>
      JSON.stringify(omit(contents, ['name', 'key'])).replace(/[\da-f-]{36}/g, 'ID');
    expect(withoutIds(await contentsOf(ana, copy))).toBe(withoutIds(original));
    expect(await app.sql('select name from projects where key = $1', [copy.key])).toEqual([
      { name: 'Garden again' },
    ]);

    const { columns } = await send(ana, 'GET', `/projects/${copy.id}/columns`);
    const { views } = await send(ana, 'GET', `/projects/${copy.id}/views`);
    expect(views[0].query).toBe(`column=${columns.find(({ cancelled }) => cancelled).id}`);
    expect((await send(ana, 'GET', `/projects/${copy.id}/stats`)).by_status).toMatchObject({
      todo: 3,
      done: 1,
    });
    expect((await send(ana, 'POST', `/projects/${copy.id}/tasks`, { title: 'Next' })).identifier).toBe(
      `${copy.key}-7`,
    );
  });

  it("is the copier's alone, and shows its images without the original", async () => {
    const { board, dig, sow } = await garden();
    await setMember(ana, board, ben, 'viewer');
    await editTask(ana, dig, { assignee_id: cy.id });
    await editTask(ana, sow, { assignee_id: ben.id });
    const copy = await copyProject(ben, board);
    await setMember(ana, board, ben, 'removed');

    expect(await rolesIn(ben, copy)).toEqual(['Ben owner']);
    for (const who of [ana, cy]) expect((await who.rest('GET', `/api/projects/${copy.id}`)).status).toBe(404);
    const assigned = (await tasksOf(ben, copy)).filter(({ assignee_id }) => assignee_id);
    expect(assigned).toMatchObject([{ title: 'Sow', assignee_id: ben.id, creator_id: ben.id }]);
    expect(await imageIn(ben, assigned[0])).toEqual(PIXEL);
  });

  it('keeps the members for an admin who asks, less those removed or deactivated, and tells nobody', async () => {
    const board = await makeBoard(ana);
    const people = await Promise.all(['Di', 'Ed', 'Flo'].map((name) => app.person(name)));
    const [, removed, deactivated] = people;
    for (const { id } of [cy, ...people]) await board.addTask({ assignee_id: id });
    await setMember(ana, board, ben, 'admin');
    await setMember(ana, board, cy, 'viewer');
    await setMember(ana, board, removed, 'removed');
    await app.sql('update users set deactivated_at = now() where id = $1', [deactivated.id]);
    const told = await inboxSize();

    const refusal = await cy.rest('POST', `/api${board.path}/duplicate`, {
      name: 'Mine',
      keep_members: true,
    });
    expect([refusal.status, refusal.body.error]).toEqual([
      403,
      "only the project's admins can keep its members",
    ]);
    const copy = await copyProject(ben, board, { keep_members: true });
    expect(await rolesIn(ben, copy)).toEqual(['Ben owner', 'Ana admin', 'Cy viewer', 'Di editor']);
    expect((await tasksOf(ben, copy)).filter(({ assignee_id }) => assignee_id)).toHaveLength(2);
    expect(await inboxSize()).toBe(told);
  });

  it('is undone and redone whole, unless someone else has worked in it', async () => {
    const board = await makeBoard(ana, ['Dig']);
    await setMember(ana, board, ben, 'editor');
    const copy = await copyProject(ana, board, { keep_members: true });
    const [task] = await tasksOf(ana, copy);
    const undone = await undo(copy);
    expect([undone.left_alone, (await ana.rest('GET', `/api/projects/${copy.id}`)).status]).toEqual([
      [],
      404,
    ]);

    await undo(undone);
    await editTask(ben, task, { title: 'Dig deeper' });
    expect((await undo(copy)).left_alone).toMatchObject([{ fields: ['existence'] }]);
    expect((await readTask(ana, task)).title).toBe('Dig deeper');
    expect((await readTask(ana, board.tasks[0])).title).toBe('Dig');
  });

  it('is open for work though the original is archived, where no task can be duplicated', async () => {
    const board = await makeBoard(ana, ['Dig']);
    await ana.gql(`mutation { projectArchive(id: "${board.id}") { changeId } }`);
    const [task] = await tasksOf(ana, await copyProject(ana, board));
    expect((await send(ana, 'POST', `/tasks/${task.id}/duplicate`)).title).toBe('Dig');
    const refusal = await ana.rest('POST', `/api/tasks/${board.tasks[0].id}/duplicate`);
    expect(refusal.body.fields).toEqual({ project: 'is archived' });
  });

  it('needs a name', async () => {
    const { body } = await ana.rest('POST', `/api${(await makeBoard(ana)).path}/duplicate`, { name: ' ' });
    expect(body.fields).toEqual({ name: 'is required' });
  });

  it('takes as many statements for 1,200 tasks as for two', async () => {
    const cost = async (count) => {
      const tasks = range(count).map((index) => ({
        parent: index || undefined,
        blockers: index ? [index] : [],
      }));
      const project = await makeImport(ana, exportWith(tasks));
      let copy;
      const statements = await proxy.countStatements(async () => (copy = await copyProject(ana, project)));
      expect((await send(ana, 'GET', `/projects/${copy.id}/stats`)).by_status.todo).toBe(count);
      return statements;
    };
    expect(await cost(1200)).toBe(await cost(2));
  });
});
