import { range } from 'es-toolkit';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import {
  cleanUp,
  editTask,
  exportWith,
  makeBoard,
  makeImport,
  send,
  setMember,
  startApp,
  tryImport,
} from '#harness';
import { ALLOW_RECEIVER, makeWebhook } from '#harness/webhook';

const app = await startApp(ALLOW_RECEIVER);

/** Starts an import of 1,000 tasks, and holds it up once they are inserted. The function returned lets it end. */
async function pausedImport(importer, board) {
  const blocker = new pg.Client(app.databaseUrl);
  await blocker.connect();
  cleanUp(() => blocker.end());
  await blocker.query('begin; lock table dependencies in share mode');
  const tasks = [...range(999).map(() => ({})), { blockers: [1] }];
  const file = exportWith(tasks, { columns: [{ name: 'Next', status: 'todo' }] });
  const reply = tryImport(importer, file, { project_id: board.id });
  await expect
    .poll(() => app.sql(`select from pg_locks where not granted and relation = 'dependencies'::regclass`))
    .toHaveLength(1);
  return async () => {
    await blocker.query('commit');
    return reply;
  };
}

const totalOf = async (reader, board) => (await send(reader, 'GET', `${board.path}/tasks?limit=1`)).total;

describe.each([
  ['', (who) => who],
  [' with an idempotency key', (who) => who.withKey()],
])('while a large file is added to a project%s', (_, as) => {
  it('others go on working in it, and see none of its tasks until they see all', async () => {
    const [ana, ben] = [await app.person(), await app.person()];
    const board = await makeBoard(ana, ['Dig'], { key: 'GAR' });
    await setMember(ana, board, ben, 'editor');
    const finish = await pausedImport(as(ana), board);

    await editTask(ben, board.tasks[0], { status: 'done' });
    const added = await send(ben, 'POST', `${board.path}/tasks`, { title: 'Sow' });
    expect([added.identifier, await totalOf(ben, board)]).toEqual(['GAR-1002', 2]);

    expect((await finish()).status).toBe(201);
    expect(await totalOf(ben, board)).toBe(1002);
    expect((await board.addTask({})).identifier).toBe('GAR-1003');
  });

  it('a column that is deleted meanwhile gets none of its tasks', async () => {
    const ana = await app.person();
    const board = await makeBoard(ana);
    const column = await board.addColumn('Next');
    const finish = await pausedImport(as(ana), board);

    await send(ana, 'DELETE', `/columns/${column.id}?move_to_id=${board.todo.id}`);

    expect(await finish()).toMatchObject({ status: 201, body: { counts: { tasks: 1000, columns: 1 } } });
    const { project } = await ana.gql(
      `{ project(id: "${board.id}") { columns { name tasks { totalCount } } } }`,
    );
    expect(project.columns.find(({ name }) => name === 'Next').tasks.totalCount).toBe(1000);
    expect(await totalOf(ana, board)).toBe(1000);
  });

  it('an importer who is removed meanwhile adds nothing', async () => {
    const [ana, ben] = [await app.person(), await app.person()];
    const board = await makeBoard(ana);
    await setMember(ana, board, ben, 'editor');
    const finish = await pausedImport(as(ben), board);

    await setMember(ana, board, ben, 'removed');

    expect((await finish()).status).toBe(404);
    expect(await totalOf(ana, board)).toBe(0);
  });
});

it('sends a webhook one message for a whole import', async () => {
  const { ana, project, log, messages } = await makeWebhook(app, {
    event_types: ['project.imported', 'task.created', 'comment.created', 'column.created', 'label.created'],
  });

  const task = { labels: ['soil'], comments: [{ body: 'Hello' }] };
  await makeImport(ana, exportWith([task, task]), { project_id: project.id });

  expect(await log()).toHaveLength(1);
  await expect.poll(messages).toHaveLength(1);
  expect(JSON.stringify(messages())).toContain('project.imported');
});
