import { difference, snakeCase } from 'es-toolkit';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { expect, it } from 'vitest';
import { taskCreateInput } from '#features/tasks/tasks';
import { makeBoard, selectionOf, send, setMember, startApp } from '#harness';

// A list reads only the columns that its fields need, and a task by itself reads all.
it('gives each field of a task alone in a list what it gives for the task itself', async () => {
  const app = await startApp();
  const [ana, ben] = [await app.person(), await app.person()];
  const board = await makeBoard(ana, ['Parent', 'Blocker']);
  const [parent, blocker] = board.tasks;
  await setMember(ana, board, ben, 'editor');
  const label = await send(ana, 'POST', `${board.path}/labels`, { name: 'Spring' });
  const { id } = await send(ben, 'POST', `${board.path}/tasks`, {
    title: 'Full',
    description: 'Of everything',
    assignee_id: ana.id,
    parent_id: parent.id,
    label_ids: [label.id],
    start_date: '2099-03-01',
    due_date: '2099-03-12',
    recurrence: 'FREQ=DAILY',
  });
  await send(ben, 'PUT', `/tasks/${id}/blockers/${blocker.id}`);

  const schema = buildClientSchema(await ben.gql(getIntrospectionQuery()));
  for (const { name, type } of Object.values(schema.getType('Task').getFields())) {
    const given = name === 'searchExcerpt' ? '(search: "everything")' : '';
    const { task, tasks } = await ben.gql(`
      { task(id: "${id}") { ...One } tasks(first: 1) { ... { nodes { ...One } } } }
      fragment One on Task { value: ${name}${given} ${selectionOf(type)} }`);
    expect(tasks.nodes, name).toEqual([task]);
  }
});

it('shows in REST each field of a task that can be set', async () => {
  const app = await startApp();
  const task = await (await makeBoard(await app.person())).addTask({ description: 'Deep' });
  const settable = Object.keys(taskCreateInput.shape).map((name) =>
    name === 'labelIds' ? 'labels' : snakeCase(name),
  );
  expect(difference(settable, Object.keys(task))).toEqual([]);
});
