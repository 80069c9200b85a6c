import { describe, expect, it } from 'vitest';
import { editTask, makeBoard, readTask, send, startApp } from '#harness';

const app = await startApp();
const ana = await app.person('Ana');

const setParent = (task, parent) => ana.rest('PATCH', `/api/tasks/${task.id}`, { parent_id: parent.id });
const CIRCLE = { parent_id: 'would make the task a subtask of itself' };

describe('subtasks', () => {
  it('are listed and counted on their parent, less those archived or deleted', async () => {
    const board = await makeBoard(ana, ['Parent']);
    const [parent] = board.tasks;
    const children = [];
    for (const title of 'ABCD') children.push(await board.addTask({ title, parent_id: parent.id }));
    await editTask(ana, children[0], { status: 'done' });
    await editTask(ana, children[2], { archived: true });
    await send(ana, 'DELETE', `/tasks/${children[3].id}`);

    const { task } = await ana.gql(
      `{ task(id: "${parent.id}") { subtaskProgress { done total } subtasks { nodes { title subtaskProgress { total } } } } }`,
    );
    expect(task).toEqual({
      subtaskProgress: { done: 1, total: 2 },
      subtasks: {
        nodes: [
          { title: 'A', subtaskProgress: null },
          { title: 'B', subtaskProgress: null },
        ],
      },
    });
    expect((await send(ana, 'GET', `/tasks?parent=${parent.id}`)).total).toBe(2);
  });

  it('stand alone while their parent is in the trash', async () => {
    const board = await makeBoard(ana, ['Parent']);
    const child = await board.addTask({ parent_id: board.tasks[0].id });
    await send(ana, 'DELETE', `/tasks/${child.parent_id}`);
    expect((await readTask(ana, child)).parent_id).toBeNull();
    await send(ana, 'POST', `/tasks/${child.parent_id}/restore`);
    expect((await readTask(ana, child)).parent_id).toBe(board.tasks[0].id);
  });

  it('can be given another parent by someone who saw none, as theirs is in the trash', async () => {
    const board = await makeBoard(ana, ['Old', 'New']);
    const [old, next] = board.tasks;
    const [one, other] = [
      await board.addTask({ parent_id: old.id }),
      await board.addTask({ parent_id: old.id }),
    ];
    const input = `input: { parentId: "${next.id}" }`;
    const single = `mutation { taskUpdate(id: "${one.id}", ${input}, seen: { parentId: null }) { changeId } }`;
    expect((await ana.gqlError(single)).code).toBe('CONFLICT');

    await send(ana, 'DELETE', `/tasks/${old.id}`);
    await ana.gql(single);
    const seen = `[{ id: "${other.id}", values: { parentId: null } }]`;
    await ana.gql(`mutation { taskUpdateMany(ids: ["${other.id}"], ${input}, seen: ${seen}) { changeId } }`);
    expect((await send(ana, 'GET', `/tasks?parent=${next.id}`)).total).toBe(2);
  });

  it('cannot have a parent in another project, or one that is not there', async () => {
    const [{ tasks }, other] = [await makeBoard(ana, ['A']), await makeBoard(ana, ['B'])];
    for (const parent of [other.tasks[0], other]) {
      expect((await setParent(tasks[0], parent)).body.fields).toEqual({
        parent_id: 'is not a task of this project',
      });
    }
  });

  it('can be chosen from lists that hold only what makes no circle', async () => {
    const board = await makeBoard(ana, ['A', 'B', 'C', 'D', 'E']);
    const [a, b, c, d] = board.tasks;
    for (const [task, parent] of [
      [b, a],
      [c, b],
      [d, c],
    ])
      await setParent(task, parent);
    async function titles(filter) {
      const { tasks } = await ana.gql(
        'query ($filter: TaskFilter) { tasks(filter: $filter) { nodes { title } } }',
        {
          filter: { projectId: board.id, ...filter },
        },
      );
      return tasks.nodes
        .map(({ title }) => title)
        .sort()
        .join('');
    }
    expect([await titles({ notWithin: [b.id] }), await titles({ notContaining: c.id })]).toEqual([
      'AE',
      'DE',
    ]);

    // A task in the trash still holds its place between two others.
    await send(ana, 'DELETE', `/tasks/${b.id}`);
    expect([await titles({ notWithin: [a.id] }), await titles({ notContaining: d.id })]).toEqual(['E', 'E']);
    expect((await setParent(a, d)).body.fields).toEqual(CIRCLE);
  });

  it('never form a circle: directly, at the same moment, in bulk or by undo', async () => {
    const [a, b, c, d, e] = (await makeBoard(ana, ['A', 'B', 'C', 'D', 'E'])).tasks;
    await setParent(b, a);
    await setParent(c, b);
    expect((await setParent(a, a)).body.fields).toEqual(CIRCLE);
    expect((await setParent(a, c)).body.fields).toEqual(CIRCLE);
    expect(
      (await ana.rest('POST', '/api/tasks/bulk-update', { ids: [d.id, a.id], parent_id: c.id })).body.fields,
    ).toEqual(CIRCLE);

    const race = await Promise.all([setParent(d, e), setParent(e, d)]);
    expect(race.map(({ status }) => status).sort()).toEqual([200, 400]);

    const { changeId } = await editTask(ana, b, { parent_id: null });
    await setParent(a, c);
    expect((await ana.gqlError(`mutation { undo(changeId: "${changeId}") { changeId } }`)).fields).toEqual({
      parentId: CIRCLE.parent_id,
    });
  });
});
