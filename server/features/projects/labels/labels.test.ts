import { describe, expect, it } from 'vitest';
import { editTask, fetchExport, makeBoard, makeImport, readTask, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

async function labelled(...names: string[]) {
  const board = await makeBoard(ana);
  const labels = [];
  for (const name of names) labels.push(await send(ana, 'POST', `${board.path}/labels`, { name }));
  return { board, labels };
}

const namesOn = (task) => task.labels.map(({ name }) => name);
const undo = ({ changeId }) =>
  ana.gql(`mutation { undo(changeId: "${changeId}") { changeId leftAlone { fields } } }`);

describe('labels', () => {
  it('are different when only an accent tells them apart, also in an import', async () => {
    const names = ['Masse', 'Maße', 'schon', 'schön'];
    const { board } = await labelled(...names);
    const copy = await makeImport(ana, (await fetchExport(ana, board)).bytes);
    for (const { id } of [board, copy])
      expect(namesOn(await send(ana, 'GET', `/projects/${id}/labels`))).toEqual(names);
  });

  it('find no tasks once deleted, until that is undone', async () => {
    const { board, labels } = await labelled('Bug');
    await board.addTask({ label_ids: [labels[0].id] });
    const total = async () => (await send(ana, 'GET', `${board.path}/tasks?label=${labels[0].id}`)).total;
    const deleted = await send(ana, 'DELETE', `/labels/${labels[0].id}`);
    expect(await total()).toBe(0);
    await undo(deleted);
    expect(await total()).toBe(1);
  });

  it('have names that are unique in a project, whatever their case', async () => {
    const { board, labels } = await labelled('Café', 'Bug');
    const taken = { name: 'is the name of another label' };
    expect((await ana.rest('POST', `/api${board.path}/labels`, { name: 'cafe\u0301' })).body.fields).toEqual(
      taken,
    );
    expect((await ana.rest('PATCH', `/api/labels/${labels[1].id}`, { name: 'CAFÉ' })).body.fields).toEqual(
      taken,
    );
    await send(ana, 'PATCH', `/labels/${labels[1].id}`, { name: 'BUG', color: 'red' });
    expect((await send(ana, 'GET', `${board.path}/labels`)).labels).toMatchObject([
      { name: 'BUG', color: 'red' },
      { name: 'Café', color: 'blue' },
    ]);
    expect(namesOn(await send(ana, 'GET', `${board.path}/labels?s=cafe`))).toEqual(['Café']);
  });

  it('of another project are absent, not found, and cannot be put on a task', async () => {
    const { board, labels } = await labelled('Secret');
    const own = await makeBoard(ben, ['Dig']);
    expect((await send(ben, 'GET', `${own.path}/labels`)).labels).toEqual([]);
    for (const path of [`/labels/${labels[0].id}`, `${board.path}/labels`])
      expect((await ben.rest('GET', `/api${path}`)).status).toBe(404);
    const refused = await ben.rest('PATCH', `/api/tasks/${own.tasks[0].id}`, {
      add_label_ids: [labels[0].id],
    });
    expect(refused.body.fields).toEqual({ add_label_ids: 'is not a label of this project' });
  });

  it('put on by two people at once are both kept, show in the history and filter a list', async () => {
    const { board, labels } = await labelled('A', 'B', 'C');
    const [a, b, c] = labels.map(({ id }) => id);
    const task = await board.addTask({ label_ids: [a, a] });
    await board.addTask({ title: 'Bare' });
    await Promise.all([
      editTask(ana, task, { add_label_ids: [b] }),
      editTask(ana, task, { add_label_ids: [c] }),
    ]);
    expect(namesOn(await editTask(ana, task, { remove_label_ids: [a] }))).toEqual(['B', 'C']);
    expect((await editTask(ana, task, { label_ids: [c, b] })).changeId).toBeNull();

    const { task: read } = await ana.gql(
      `{ task(id: "${task.id}") { history(first: 1) { nodes { changes { field beforeName after } } } } }`,
    );
    expect(read.history.nodes[0].changes).toEqual([{ field: 'labelIds', beforeName: 'A', after: null }]);
    expect((await send(ana, 'GET', `${board.path}/tasks?label=${b}`)).tasks).toMatchObject([{ id: task.id }]);
    expect(namesOn(await editTask(ana, task, { label_ids: null }))).toEqual([]);
  });

  it('leave every task when deleted, and return by undo unless their name is taken', async () => {
    const { board, labels } = await labelled('Bug');
    const task = await board.addTask({ label_ids: [labels[0].id] });
    const deletion = await send(ana, 'DELETE', `/labels/${labels[0].id}`);
    expect(namesOn(await readTask(ana, task))).toEqual([]);
    const twin = await send(ana, 'POST', `${board.path}/labels`, { name: 'bug' });
    expect((await undo(deletion)).undo.leftAlone).toEqual([{ fields: ['existence'] }]);
    await undo(twin);
    await undo(deletion);
    expect(namesOn(await readTask(ana, task))).toEqual(['Bug']);
  });

  it('are read by quick add, which leaves an unknown one as text', async () => {
    const { board } = await labelled('Good first issue', 'Bug');
    const { tasks } = await send(ana, 'POST', `${board.path}/quick-add`, {
      text: 'Fix #12 #good-first-issue #BUG',
    });
    expect([tasks[0].title, namesOn(tasks[0])]).toEqual(['Fix #12', ['Bug', 'Good first issue']]);
  });
});
