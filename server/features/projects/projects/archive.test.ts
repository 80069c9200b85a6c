import { describe, expect, it } from 'vitest';
import { editTask, idsOf, makeBoard, runJob, send, setMember, startApp } from '#harness';
import { csvOf, fetchExport, makeImport, tryImport } from '#harness/imports';

const app = await startApp();

const REFUSAL = { code: 'FORBIDDEN', fields: { project: 'is archived' } };

async function team() {
  const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
  const board = await makeBoard(ana);
  await setMember(ana, board, ben, 'admin');
  const task = await board.addTask({ assignee_id: ana.id, due_date: '2099-03-12' });
  return { ana, ben, board, task, archive: (who = ana) => send(who, 'POST', `${board.path}/archive`) };
}

describe('an archived project', () => {
  it('refuses each kind of change with its reason, and stores nothing', async () => {
    const { ana, ben, board, task, archive } = await team();
    const label = await send(ana, 'POST', `${board.path}/labels`, { name: 'Red' });
    const comment = await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: 'Hello' });
    const [other, trashed, spare] = [
      await board.addTask({}),
      await board.addTask({}),
      await board.addColumn('Spare'),
    ];
    await send(ana, 'DELETE', `/tasks/${trashed.id}`);
    const elsewhere = await (await makeBoard(ana)).addTask({});
    await archive();
    const contents = () =>
      Promise.all(
        [board.path, `${board.path}/history`, `/tasks/${elsewhere.id}`].map((path) => send(ana, 'GET', path)),
      );
    const before = await contents();

    for (const [method, path, body] of [
      ['PATCH', board.path, { name: 'Yard' }],
      ['POST', `${board.path}/hand-over`, { owner_id: ben.id, stay_as: 'viewer' }],
      ['POST', `${board.path}/tasks`, { title: 'Dig' }],
      ['POST', `${board.path}/quick-add`, { text: 'Dig' }],
      ['POST', `${board.path}/views`, { name: 'Ours', query: '', shared: true }],
      ['PATCH', `/tasks/${task.id}`, { status: 'done' }],
      ['POST', `/tasks/${task.id}/move`, { column_id: board.done.id }],
      ['POST', '/tasks/bulk-delete', { ids: [elsewhere.id, task.id] }],
      ['POST', `/tasks/${trashed.id}/restore`],
      ['PUT', `/tasks/${task.id}/blockers/${other.id}`],
      ['POST', `/tasks/${task.id}/comments`, { body: 'Hello' }],
      ['DELETE', `/comments/${comment.id}`],
      ['DELETE', `/labels/${label.id}`],
      ['DELETE', `/columns/${spare.id}`],
      ['POST', `/changes/${other.changeId}/undo`],
    ])
      expect((await ana.rest(method, `/api${path}`, body)).body, `${method} ${path}`).toMatchObject(REFUSAL);
    expect((await tryImport(ana, csvOf('Title', 'Dig'), { project_id: board.id })).body).toMatchObject(
      REFUSAL,
    );
    expect(await contents()).toEqual(before);
  });

  it('tells a stranger nothing', async () => {
    const { board, archive } = await team();
    await archive();
    const { body } = await (await app.person()).rest('POST', `/api${board.path}/tasks`, { title: 'Dig' });
    expect(body).toMatchObject({ code: 'NOT_FOUND' });
  });

  it('says so in the permissions of all that is in it', async () => {
    const { ana, board, task, archive } = await team();
    await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: 'Hello' });
    await send(ana, 'POST', `${board.path}/views`, { name: 'Ours', query: '', shared: true });
    const { projectArchive } = await ana.gql(`mutation { projectArchive(id: "${board.id}") { project {
      permissions { comment contribute administer update manageAccess archive delete } } } }`);
    expect(projectArchive.project.permissions).toEqual({
      comment: false,
      contribute: false,
      administer: false,
      update: false,
      manageAccess: true,
      archive: true,
      delete: true,
    });
    expect((await archive()).changeId).toBeNull();

    await send(ana, 'POST', `${board.path}/views`, { name: 'Mine', query: '' });
    const data = await ana.gql(`{
      project(id: "${board.id}") { savedViews { name permissions { update } } }
      task(id: "${task.id}") { permissions { update delete } comments { nodes { permissions { update delete } } } } }`);
    const none = { update: false, delete: false };
    expect(data.task).toEqual({ permissions: none, comments: { nodes: [{ permissions: none }] } });
    expect(data.project.savedViews.map(({ name, permissions }) => [name, permissions.update])).toEqual([
      ['Mine', true],
      ['Ours', false],
    ]);
  });

  it('still lets people come and go, and stays archived through the trash', async () => {
    const { ana, ben, board, archive } = await team();
    const { archived_at } = await archive();
    const invitation = await send(ben, 'POST', `${board.path}/invitations`, { role: 'viewer' });
    await send(ben, 'DELETE', `/invitations/${invitation.id}`);
    await send(ben, 'DELETE', `${board.path}/members/${ben.id}`);
    expect((await ben.rest('GET', `/api${board.path}`)).status).toBe(404);

    await send(ana, 'DELETE', board.path);
    expect(await send(ana, 'POST', `${board.path}/restore`)).toMatchObject({ archived_at });
  });

  it("comes back by an admin's undo, and is then open to changes again", async () => {
    const { ana, ben, board, task, archive } = await team();
    const archiving = await archive(ben);
    const undoing = await send(ben, 'POST', `/changes/${archiving.changeId}/undo`);
    await editTask(ana, task, { title: 'Rake' });
    await send(ben, 'POST', `/changes/${undoing.changeId}/undo`);
    expect((await send(ana, 'GET', board.path)).archived_at).toBe(archiving.archived_at);
    expect(await send(ana, 'POST', `${board.path}/unarchive`)).not.toHaveProperty('archived_at');

    const { events } = await send(ana, 'GET', `${board.path}/history`);
    expect(events.slice(0, 5).map(({ type }) => type)).toEqual([
      'project.unarchived',
      'project.archived',
      'task.updated',
      'project.unarchived',
      'project.archived',
    ]);
  });

  it.each([
    ['', [true, true]],
    ['include', [true, true]],
    ['exclude', [false, true]],
    ['only', [true, false]],
  ])('is in the lists as the filter "%s" says', async (choice, shown) => {
    const { ana, board, task, archive } = await team();
    const active = await makeBoard(ana);
    const activeTask = await active.addTask({ assignee_id: ana.id });
    await archive();
    const chosen = (rows) => idsOf(rows.filter((_, index) => shown[index])).sort();

    const { projects } = await send(ana, 'GET', `/projects?archived=${choice}`);
    expect(idsOf(projects).sort()).toEqual(chosen([board, active]));
    for (const path of ['/tasks', '/my-tasks']) {
      const { tasks, total } = await send(ana, 'GET', `${path}?archived_projects=${choice}`);
      expect([idsOf(tasks).sort(), total]).toEqual([chosen([task, activeTask]), tasks.length]);
    }
  });

  it('is archived again when its export is imported as a new project', async () => {
    const { ana, board, archive } = await team();
    const { archived_at } = await archive();
    const { bytes } = await fetchExport(ana, board);
    expect(await send(ana, 'GET', `/projects/${(await makeImport(ana, bytes)).id}`)).toMatchObject({
      archived_at,
      tasks: [{ title: 'Dig' }],
    });

    const active = await makeBoard(ana);
    await makeImport(ana, bytes, { project_id: active.id });
    expect(await send(ana, 'GET', active.path)).not.toHaveProperty('archived_at');
  });

  it('is in no calendar feed and sends no reminders', async () => {
    const { ana, board, archive } = await team();
    const { pathname, search } = new URL((await send(ana, 'POST', '/calendar-feed')).url);
    async function signsOfLife() {
      await runJob(app, 'remind-of-due-tasks');
      const { text } = await app.visitor.rest('GET', pathname + search);
      return [text.includes('Dig'), (await send(ana, 'GET', '/notifications')).notifications.length];
    }
    await archive();
    app.clock.set('2099-03-12T12:00Z');
    expect(await signsOfLife()).toEqual([false, 0]);
    await send(ana, 'POST', `${board.path}/unarchive`);
    expect(await signsOfLife()).toEqual([true, 1]);
  });
});
