import { describe, expect, it } from 'vitest';
import {
  editTask,
  exportWith,
  freshDatabase,
  HOUR,
  makeBoard,
  makeImport,
  readTask,
  runJob,
  send,
  setMember,
  startApp,
} from '#harness';
import { addLabel, makeTwoBoards, transferTask, transferTasks } from '#harness/transfers';

const app = await startApp({ DATABASE_URL: await freshDatabase() });
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

async function leftByUndo({ changeId }) {
  const { undo } = await ana.gql(
    `mutation { undo(changeId: "${changeId}") { leftAlone { fields event { subjectName } } } }`,
  );
  return undo.leftAlone.map(({ event, fields }) => `${event.subjectName}: ${fields}`).sort();
}
const projectsOf = (tasks) => Promise.all(tasks.map(async (task) => (await readTask(ana, task)).project_id));

describe('undoing a move', () => {
  const EDITS = {
    'an assignee': (task) => editTask(ben, task, { assignee_id: ben.id }),
    'a label': async (task, to) => editTask(ben, task, { label_ids: [(await addLabel(ana, to, 'Own')).id] }),
    'a column': async (task, to) => editTask(ben, task, { column_id: (await to.addColumn('Own')).id }),
    'a subtask': async (task, to) => editTask(ben, await to.addTask({}), { parent_id: task.id }),
  };

  it.each(Object.entries(EDITS))(
    'leaves the whole tree of a task that got %s of the target',
    async (_, edit) => {
      const [from, to] = await makeTwoBoards(ana);
      await setMember(ana, to, ben, 'editor');
      const [top, other] = [await from.addTask({ title: 'Top' }), await from.addTask({})];
      const edited = await from.addTask({ title: 'Edited', parent_id: top.id });
      const sibling = await from.addTask({ title: 'Sibling', parent_id: top.id });
      const move = await transferTasks(ana, [top, other], to);
      await edit(edited, to);

      expect(await leftByUndo(move)).toEqual(['Edited: existence', 'Sibling: existence', 'Top: existence']);
      expect(await projectsOf([top, edited, sibling, other])).toEqual([to.id, to.id, to.id, from.id]);
    },
  );

  it('puts no task into a project that it was never in, and drops no parent set since', async () => {
    const [[first, to], second] = [await makeTwoBoards(ana), await makeBoard(ana)];
    const [a, b] = [await first.addTask({ title: 'A' }), await second.addTask({ title: 'B' })];
    const move = await transferTasks(ana, [a, b], to);
    await editTask(ana, b, { parent_id: a.id });
    expect(await leftByUndo(move)).toEqual(['A: existence', 'B: existence']);
    expect(await projectsOf([a, b])).toEqual([to.id, to.id]);
  });

  it('and then the creation keeps a task that someone worked on while it was away', async () => {
    const [from, to] = await makeTwoBoards(ana);
    await setMember(ana, to, ben, 'editor');
    const task = await from.addTask({});
    const move = await transferTask(ana, task, to);
    await editTask(ben, task, { description: 'By Ben' });
    expect([await leftByUndo(move), await leftByUndo(task)]).toEqual([[], ['Dig: existence']]);
  });
});

it('moves a repeat that arrives as done a batch ahead of its parent, and takes that back', async () => {
  const subtasks = Array.from({ length: 499 }, () => ({ parent: 1 }));
  const from = await makeImport(ana, exportWith([{}, ...subtasks, { parent: 1, recurrence: 'FREQ=WEEKLY' }]));
  const to = await makeBoard(ana);
  await to.addColumn('Ideas', 'done');
  const [top] = await app.sql('select id from tasks where project_id = $1 and number = 1', [from.id]);

  const move = await transferTask(ana, top, to);
  expect((await send(ana, 'GET', `/columns/${to.todo.id}/tasks`)).tasks).toMatchObject([
    { title: 'Task 501', parent_id: top.id },
  ]);
  expect(await leftByUndo(move)).toEqual([]);
  expect(await projectsOf([top])).toEqual([from.id]);
});

it.each(['task', 'project'])('keeps only its departure of a task once the %s is purged', async (kind) => {
  const [from, to] = await makeTwoBoards(ana);
  const task = await from.addTask({ title: 'Forget me' });
  await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: 'And me' });
  await transferTask(ana, task, to);
  await send(ana, 'DELETE', kind === 'task' ? `/tasks/${task.id}` : to.path);
  app.clock.advance(31 * 24 * HOUR);
  await runJob(app, 'purge-trash');

  expect(await app.sql(`select type from events where task_id = $1 and after <> '{}'`, [task.id])).toEqual([
    { type: 'task.transferred_out' },
  ]);
  const { project } = await ana.gql(
    `{ project(id: "${from.id}") { history { nodes { type subjectName actor { name } } } } }`,
  );
  expect(project.history.nodes).toMatchObject([
    { type: 'task.transferred_out', subjectName: task.identifier, actor: { name: 'Ana' } },
    { type: 'project.created' },
  ]);
});
