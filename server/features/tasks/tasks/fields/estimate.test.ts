import { describe, expect, it } from 'vitest';
import { editTask, fetchExport, idsOf, makeBoard, makeImport, readTask, send, startApp } from '#harness';
import { ALLOW_RECEIVER, makeWebhook } from '#harness/webhook';

const app = await startApp(ALLOW_RECEIVER);
const ana = await app.person();

async function boardOf(estimates: (number | null)[]) {
  const board = await makeBoard(ana);
  for (const estimate of estimates) board.tasks.push(await board.addTask({ estimate }));
  return board;
}

async function estimatesIn({ id }, query = '') {
  const { tasks } = await send(ana, 'GET', `/projects/${id}/tasks?${query}`);
  return tasks.map(({ estimate }) => estimate).reverse();
}

describe('an estimate', () => {
  it('is set, kept by other edits and cleared, through both APIs', async () => {
    const task = await (await makeBoard(ana)).addTask({});
    expect(task.estimate).toBeNull();
    expect((await editTask(ana, task, { estimate: 0 })).estimate).toBe(0);
    const { taskUpdate } = await ana.gql(
      `mutation { taskUpdate(id: "${task.id}", input: { estimate: 2.5 }) { task { estimate } } }`,
    );
    expect(taskUpdate.task.estimate).toBe(2.5);
    await editTask(ana, task, { title: 'Hoe' });
    expect((await readTask(ana, task)).estimate).toBe(2.5);
    expect((await editTask(ana, task, { estimate: null })).estimate).toBeNull();
  });

  it.each([
    [-0.5, 'cannot be negative'],
    ['3', 'must be a number'],
    [true, 'must be a number'],
    [1e10, 'must be at most 1000000000'],
  ])('is refused as %o', async (estimate, problem) => {
    const { status, body } = await ana.rest('POST', `/api${(await makeBoard(ana)).path}/tasks`, {
      title: 'Dig',
      estimate,
    });
    expect([status, body.fields]).toEqual([400, { estimate: problem }]);
  });

  it('filters a list', async () => {
    const board = await boardOf([0, 1.5, null, 8]);
    expect(await estimatesIn(board, 'estimated=true')).toEqual([0, 1.5, 8]);
    expect(await estimatesIn(board, 'estimated=false')).toEqual([null]);
    expect(await estimatesIn(board, 'estimate_from=1.5')).toEqual([1.5, 8]);
    expect(await estimatesIn(board, 'estimate_to=0&estimate_from=')).toEqual([0]);
    const { body } = await ana.rest('GET', `/api${board.path}/tasks?estimate_to=few`);
    expect(body.fields).toEqual({ estimate_to: 'must be a number' });
  });

  it.each([
    ['ASC', [0, 0.1, 2, 10, null, null]],
    ['DESC', [10, 2, 0.1, 0, null, null]],
  ])('sorts %s across pages, with none last', async (direction, expected) => {
    const { id } = await boardOf([2, null, 0.1, 10, null, 0]);
    const found = [];
    for (let after = null; found.length < expected.length;) {
      const { tasks } = await ana.gql(
        `query ($after: String) { tasks(filter: { projectId: "${id}" }, orderBy: { field: ESTIMATE, direction: ${direction} }, first: 1, after: $after) {
          nodes { estimate } pageInfo { endCursor } } }`,
        { after },
      );
      found.push(tasks.nodes[0].estimate);
      after = tasks.pageInfo.endCursor;
    }
    expect(found).toEqual(expected);
  });

  it('is edited in bulk, which shows in the history and can be undone', async () => {
    const board = await boardOf([0.5, null]);
    const { changeId } = await send(ana, 'POST', '/tasks/bulk-update', {
      ids: idsOf(board.tasks),
      estimate: 3,
    });
    expect(await estimatesIn(board)).toEqual([3, 3]);
    const { task } = await ana.gql(
      `{ task(id: "${board.tasks[0].id}") { history(first: 1) { nodes { changes { field before after } } } } }`,
    );
    expect(task.history.nodes).toEqual([{ changes: [{ field: 'estimate', before: '0.5', after: '3' }] }]);
    await send(ana, 'POST', `/changes/${changeId}/undo`);
    expect(await estimatesIn(board)).toEqual([0.5, null]);
  });

  it('reaches webhooks', async () => {
    const { ana: owner, project, messages } = await makeWebhook(app);
    await send(owner, 'POST', `/projects/${project.id}/tasks`, { title: 'Dig', estimate: 5 });
    await expect.poll(messages).toMatchObject([{ data: { after: { estimate: 5 }, task: { estimate: 5 } } }]);
  });

  it('goes on to the next task of a repeat', async () => {
    const board = await makeBoard(ana);
    await editTask(ana, await board.addTask({ estimate: 2, recurrence: 'FREQ=DAILY' }), { status: 'done' });
    expect(await estimatesIn(board, 'status=todo')).toEqual([2]);
  });

  it.each(['json', 'csv'])('comes back from an export as %s, beside a long description', async (format) => {
    const board = await boardOf([0, null, 0.25, 1e-7]);
    const description = 'x'.repeat(40_000);
    await editTask(ana, board.tasks[2], { description });
    const copy = await makeImport(ana, (await fetchExport(ana, board, format)).bytes);
    expect([copy.format, await estimatesIn(copy)]).toEqual(['taskflow', [0, null, 0.25, 1e-7]]);
    expect((await send(ana, 'GET', `/projects/${copy.id}/tasks?estimate_from=0.25`)).tasks).toMatchObject([
      { description },
    ]);
  });
});
