import pg from 'pg';
import { describe, expect, it } from 'vitest';
import {
  cleanUp,
  editTask,
  expectConsistent,
  freshDatabase,
  HOUR,
  makeAttachment,
  makeBoard,
  readTask,
  send,
  setMember,
  startApp,
  subscribe,
} from '#harness';
import { addLabel, makeTwoBoards, maySee, transferTask, transferTasks } from '#harness/transfers';
import { ALLOW_RECEIVER, makeWebhook } from '#harness/webhook';

const database = await freshDatabase();
const app = await startApp({ DATABASE_URL: database, ...ALLOW_RECEIVER });
const [ana, ben, cy] = await Promise.all(['Ana', 'Ben', 'Cy'].map((name) => app.person(name)));

const EVENT = `type subjectName otherProject { name } task { title project { name } }
  changes { field before after beforeName afterName }`;
const historyOf = async (client, { id }, search = '') =>
  (await client.gql(`{ project(id: "${id}") { history(search: "${search}") { nodes { ${EVENT} } } } }`))
    .project.history.nodes;
const undo = async ({ changeId }) =>
  (
    await ana.gql(
      `mutation { undo(changeId: "${changeId}") { changeId leftAlone { fields event { subjectName } } } }`,
    )
  ).undo;
const comment = (client, task, body) => send(client, 'POST', `/tasks/${task.id}/comments`, { body });
const react = (client, { id }) => send(client, 'PUT', `/comments/${id}/reactions/heart`);

describe('after a move', () => {
  it('the old project learns that the task left, and nothing later', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, from, ben, 'admin');
    const task = await from.addTask({ title: 'Prune', assignee_id: ben.id });
    await editTask(ana, await from.addTask({ parent_id: task.id }), { parent_id: null });
    await react(ben, await comment(ben, task, 'Mind the wasps'));
    const live = subscribe(
      ben,
      `subscription { projectEvents(projectId: "${from.id}", after: 7) { ${EVENT} } }`,
    );
    await transferTask(ana, task, to);
    await editTask(ana, task, { title: 'Secret' });
    await comment(ana, task, 'Secret, @Ben');

    const history = await historyOf(ben, from);
    const left = { type: 'task.transferred_out', subjectName: 'Prune', otherProject: null, task: null };
    expect([history[0], await live.first]).toMatchObject([left, left]);
    expect(JSON.stringify(history)).not.toMatch(new RegExp(`Secret|orchard|${to.id}|${to.key}`));
    expect(history.find(({ changes }) => changes[0]?.field === 'parentId').changes[0].beforeName).toBe(
      'Prune',
    );
    expect(await historyOf(ben, from, 'Secret')).toEqual([]);
    expect((await send(ben, 'GET', '/notifications')).notifications).toEqual([]);
    expect((await historyOf(ana, from))[0]).toMatchObject({
      otherProject: { name: 'New orchard' },
      task: { title: 'Secret' },
    });
  });

  it('the new project sees its comments and files, but none of the old one’s names or history', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, to, cy, 'viewer');
    const [parent, blocker] = [
      await from.addTask({ title: 'Old parent' }),
      await from.addTask({ title: 'Old blocker' }),
    ];
    const [label, column] = [await addLabel(ana, from, 'Old label'), await from.addColumn('Old column')];
    const task = await from.addTask({
      title: 'Old title',
      parent_id: parent.id,
      label_ids: [label.id],
      column_id: column.id,
    });
    await editTask(ana, task, { title: 'Prune' });
    await send(ana, 'PUT', `/tasks/${task.id}/blockers/${blocker.id}`);
    await react(ana, await comment(ana, task, 'Mind the wasps'));
    const file = await makeAttachment(ana, task, 'plan.txt', 'Plan');
    await transferTask(ana, task, to);

    const seen = await cy.gql(`{ task(id: "${task.id}") { parent { title } labels { name } blockedBy { title }
      hiddenBlockerCount comments { nodes { body reactions { count } } } history { nodes { ${EVENT} } } } }`);
    expect(seen.task).toMatchObject({
      hiddenBlockerCount: 1,
      comments: { nodes: [{ body: 'Mind the wasps', reactions: [{ count: 1 }] }] },
      history: { nodes: [{ type: 'task.transferred_in', otherProject: null }] },
    });
    const stored = await app.sql('select before, after from events where project_id = $1', [to.id]);
    const ids = [from, parent, label, column].map(({ id }) => id).join('|');
    expect(JSON.stringify([seen, stored, await readTask(cy, task)])).not.toMatch(
      new RegExp(`Old|OLD|${ids}`),
    );
    expect((await cy.rest('GET', `/api/attachments/${file.id}/content`)).text).toBe('Plan');
  });

  it('the old project’s webhook is told without the task or its new project', async () => {
    const {
      ana: owner,
      project,
      messages,
    } = await makeWebhook(app, { event_types: ['task.transferred_out'] });
    const task = await send(owner, 'POST', `/projects/${project.id}/tasks`, { title: 'Prune' });
    await transferTask(owner, task, await makeBoard(owner));
    await expect.poll(() => messages().length, { timeout: 20_000 }).toBe(1);
    expect(messages()[0].data).toMatchObject({
      taskId: task.id,
      task: null,
      after: { projectId: null, number: null },
    });
  });

  it('charts count the task where it is, and stay whole when it comes back in another status', async () => {
    const [from, to] = await makeTwoBoards(ana);
    async function lastDays({ id }) {
      const { project } = await ana.gql(
        `{ project(id: "${id}") { stats { cumulativeFlow(weeks: 2) { todo inProgress done } } } }`,
      );
      return project.stats.cumulativeFlow.slice(-5).map((day) => Object.values(day).join(''));
    }
    app.clock.set(Date.now() - 72 * HOUR);
    const task = await from.addTask({});
    app.clock.advance(24 * HOUR);
    await editTask(ana, task, { status: 'in_progress' });
    await transferTask(ana, task, to);
    app.clock.advance(24 * HOUR);
    await editTask(ana, task, { status: 'done' });
    app.clock.advance(24 * HOUR);
    expect(await lastDays(from)).toEqual(Array(5).fill('000'));
    expect(await lastDays(to)).toEqual(['000', '010', '010', '001', '001']);
    await transferTask(ana, task, from);
    expect(await lastDays(from)).toEqual(['000', '100', '010', '010', '001']);
  });

  it('an edit that waited finds the column and label of the same name, and asks before it lets someone in', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const [old, namesake] = [await addLabel(ana, from, 'Bug'), await addLabel(ana, to, 'Bug')];
    const [task, neighbour] = [await from.addTask({}), await from.addTask({ status: 'done' })];
    await transferTask(ana, task, to);
    const UPDATE =
      'mutation ($id: ID!, $input: TaskUpdateInput!, $seen: TaskUpdateInput) { taskUpdate(id: $id, input: $input, seen: $seen) { changeId } }';
    const late = (input, seen?) => ({ id: task.id, input, seen });
    const seen = { columnId: from.todo.id };

    expect(await ana.gqlError(UPDATE, late({ assigneeId: ben.id }, seen))).toMatchObject({
      code: 'CONFLICT',
    });
    expect((await ana.gqlError(UPDATE, late({ addLabelIds: [old.id] }))).code).toBe('VALIDATION_FAILED');
    await ana.gql(UPDATE, late({ columnId: from.doing.id, addLabelIds: [old.id] }, seen));
    expect(await readTask(ana, task)).toMatchObject({
      column_id: to.doing.id,
      labels: [{ id: namesake.id }],
    });
    await ana.gql(`mutation { taskMove(id: "${task.id}", columnId: "${from.done.id}", afterId: "${neighbour.id}",
      fromColumnId: "${from.doing.id}") { changeId } }`);
    expect([(await readTask(ana, task)).column_id, await maySee(ben, to)]).toEqual([to.done.id, false]);
  });
});

describe('undo', () => {
  it('puts all back as it was, and can be redone', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const [label, column] = [await addLabel(ana, from, 'Bug'), await from.addColumn('Backlog')];
    const parent = await from.addTask({ title: 'Above', column_id: column.id });
    const task = await from.addTask({
      column_id: column.id,
      label_ids: [label.id],
      assignee_id: ben.id,
      parent_id: parent.id,
    });
    await from.addTask({ title: 'Below', column_id: column.id });
    const { changeId, version, updated_at, ...before } = task;
    const move = await transferTask(ana, task, to);

    const back = await undo(move);
    expect(back.leftAlone).toEqual([]);
    expect(await readTask(ana, task)).toMatchObject(before);
    expect(await from.layout()).toContain('Backlog: Above Dig Below');
    expect(await undo(move)).toEqual({ changeId: null, leftAlone: [] });
    await undo(back);
    expect(await readTask(ana, task)).toMatchObject({
      identifier: move.identifier,
      labels: [],
      assignee_id: null,
    });
  });

  it('keeps what was changed since, and leaves a task that was deleted or moved on', async () => {
    const [[from, to], third] = [await makeTwoBoards(ana), await makeBoard(ana)];
    const [lost, own, namesake] = [
      await addLabel(ana, from, 'Lost'),
      await addLabel(ana, from, 'Bug'),
      await addLabel(ana, to, 'Bug'),
    ];
    const tasks = [];
    for (const title of ['Edited', 'Deleted', 'Gone'])
      tasks.push(await from.addTask({ title, label_ids: [lost.id] }));
    const move = await transferTasks(ana, tasks, to);
    await editTask(ana, tasks[0], { status: 'done', label_ids: [namesake.id], assignee_id: ana.id });
    await send(ana, 'DELETE', `/tasks/${tasks[1].id}`);
    await transferTask(ana, tasks[2], third);

    expect((await undo(move)).leftAlone.map(({ event }) => event.subjectName)).toEqual(['Deleted', 'Gone']);
    expect(await from.layout()).toEqual(['To do:', 'In progress:', 'Done: Edited']);
    const edited = await readTask(ana, tasks[0]);
    expect(edited).toMatchObject({ labels: [{ id: own.id }, { id: lost.id }], assignee_id: ana.id });
  });

  it('leaves alone what was done to a task before it moved', async () => {
    const [from, to] = await makeTwoBoards(ana);
    const [task, other] = [await from.addTask({}), await from.addTask({ title: 'Other' })];
    await editTask(ana, other, { parent_id: task.id });
    const changes = [
      task,
      await editTask(ana, other, { parent_id: null }),
      await editTask(ana, task, { priority: 'high' }),
      await comment(ana, task, 'Hello'),
      await react(ana, await comment(ana, task, 'Again')),
      await send(ana, 'PUT', `/tasks/${task.id}/blockers/${other.id}`),
    ];
    await transferTask(ana, task, to);
    for (const change of changes)
      expect(await undo(change)).toMatchObject({ changeId: null, leftAlone: [{}] });
  });
});

describe('at the same time', () => {
  it('changes that wait behind a move follow the task, with the rights of its new project', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, from, ben, 'editor');
    const task = await from.addTask({});
    const holder = new pg.Client(database);
    await holder.connect();
    cleanUp(() => holder.end());
    await holder.query(`begin; select from projects where id = '${from.id}' for update`);
    const waiting = (count) =>
      expect
        .poll(() =>
          app.sql(
            `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
          ),
        )
        .toHaveLength(count);

    const move = transferTask(ana, task, to);
    await waiting(1);
    const edits = [
      ana.withKey().rest('PATCH', `/api/tasks/${task.id}`, { status: 'done' }),
      ben.rest('POST', `/api/tasks/${task.id}/comments`, { body: 'Late' }),
    ];
    await waiting(3);
    edits.push(ana.rest('POST', '/api/tasks/bulk-update', { ids: [task.id], priority: 'high' }));
    await holder.query('commit');
    await move;
    expect((await Promise.all(edits)).map(({ status }) => status)).toEqual([200, 404, 200]);
    expect(await readTask(ana, task)).toMatchObject({ column_id: to.done.id, priority: 'high' });
    expect((await historyOf(ana, from))[0].type).toBe('task.transferred_out');
  });

  it('opposite moves, edits and new subtasks all leave the projects whole', async () => {
    const [a, b] = await makeTwoBoards(ana);
    const tasks = [await a.addTask({}), await b.addTask({}), await a.addTask({})];
    const steps = Array.from({ length: 12 }, (_, index) => {
      const [task, board] = [tasks[index % 3], index % 2 ? a : b];
      return [
        transferTasks(ana, [task, tasks[(index + 1) % 3]], board),
        editTask(ana, task, { estimate: index }),
        comment(ana, task, 'Hello'),
        ana.rest('POST', `/api${board.path}/tasks`, { title: 'Child', parent_id: task.id }),
      ];
    });
    await Promise.all(steps.flat());
    await expectConsistent(database);
  });
});
