// The app files a changed task into its lists by itself, so it must judge filters and orders as the server does.
import { countBy, range } from 'es-toolkit';
import { buildClientSchema, getIntrospectionQuery, print } from 'graphql';
import { expect, it, vi } from 'vitest';
import { editTask, idsOf, makeBoard, randomFor, send, startApp } from '#harness';

// All that the app's modules ask of a browser as they load.
vi.mock('@/shared/api/apollo.ts', () => ({}));
vi.mock('@/shared/api/connection.ts', () => ({}));
vi.stubGlobal('navigator', { languages: ['en'] });
const { comesBefore, matches, rankOf } = await import('@/features/tasks/tasks/cache/matching.ts');
const { writeTask } = await import('@/features/tasks/tasks/cache/lists.ts');
const { cache } = await import('@/shared/api/cache.ts');
const { GROUPINGS } = await import('@/features/tasks/tasks/fields/parts.ts');
const { addDays, setTimeZone, today } = await import('@/shared/dates.ts');
const { TaskSummaryFragmentDoc } = await import('@/shared/generated/graphql.ts');
vi.unstubAllGlobals();

const app = await startApp();
setTimeZone('UTC');
app.clock.set(`${today.value}T12:00Z`);

const { below, oneIn, pick } = randomFor('filters and orders');
const some = (items) => items.filter(() => oneIn(2));
const day = () => addDays(today.value, pick([-2, -1, 0, 1, 2, 7, 8]));
const estimate = () => pick([0, 0.1, 0.5, 2, 10]);
const orNone = (value) => (oneIn(3) ? null : value);
const WORDS = ['a', 'B', 'é', 'Z', 'ß', '2', '10', '007', ' ', '-', '中', '😀', '\ufe0f', '\ufffd'];

const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
const boards = [await makeBoard(ana), await makeBoard(ana)];
const [labels, parents] = [[], []];
for (const board of boards) {
  const own = await Promise.all(
    ['Red', 'Blue', 'Gone'].map((name) => send(ana, 'POST', `${board.path}/labels`, { name })),
  );
  const root = await board.addTask({ title: 'Root' });
  const parent = await board.addTask({ title: 'Parent', parent_id: root.id });
  for (const _ of range(30)) {
    app.clock.advance(below(2));
    const task = await board.addTask({
      title: `T${range(3)
        .map(() => pick(WORDS))
        .join('')}`,
      status: pick(['todo', 'in_progress', 'done']),
      priority: pick(['low', 'medium', 'high']),
      assignee_id: orNone(pick([ana, ben]).id),
      label_ids: idsOf(some(own)),
      parent_id: orNone(parent.id),
    });
    app.clock.advance(below(2));
    const [start, due] = [day(), day()].sort();
    await editTask(ana, task, {
      start_date: orNone(start),
      due_date: orNone(due),
      estimate: orNone(estimate()),
      archived: oneIn(5),
    });
  }
  await send(ana, 'DELETE', `/labels/${own[2].id}`);
  labels.push(...own);
  parents.push(root, parent);
}
await send(ana, 'POST', `${boards[1].path}/archive`);

const VALUES = {
  projectId: () => pick(boards).id,
  columnId: () => pick(boards)[pick(['todo', 'doing', 'done'])].id,
  columnIds: () => idsOf(some(boards.flatMap(({ todo, doing, done }) => [todo, doing, done]))),
  groups: () =>
    range(1 + below(2)).map(() => {
      const { by, keysOf } = pick(GROUPINGS);
      return { by, key: pick(keysOf(pick(tasks.nodes))) };
    }),
  statuses: () => some(['TODO', 'IN_PROGRESS', 'DONE']),
  priorities: () => some(['LOW', 'MEDIUM', 'HIGH']),
  assigneeId: () => pick([ana, ben]).id,
  unassigned: () => oneIn(2),
  labelIds: () => idsOf(some(labels)),
  parentId: () => pick(parents).id,
  notWithin: () => idsOf(some([...parents, pick(tasks.nodes)])),
  notContaining: () => pick(tasks.nodes).id,
  dueFrom: day,
  dueTo: day,
  scheduledFrom: day,
  scheduledTo: day,
  due: () => pick(['OVERDUE', 'TODAY', 'UPCOMING', 'NONE']),
  estimated: () => oneIn(2),
  estimateFrom: estimate,
  estimateTo: estimate,
  archived: () => pick(['EXCLUDE', 'INCLUDE', 'ONLY']),
  archivedProjects: () => pick(['EXCLUDE', 'INCLUDE', 'ONLY']),
};

const schema = buildClientSchema(await ana.gql(getIntrospectionQuery()));
const { tasks } = await ana.gql(
  `{ tasks(first: 500, filter: { archived: INCLUDE }) { nodes { ...TaskSummary } } } ${print(cache.transformDocument(TaskSummaryFragmentDoc))}`,
);
// The app finds a task's ancestors there.
tasks.nodes.forEach(writeTask);

async function expectAgreement(filter, orderBy) {
  const rank = (task) => rankOf((name) => task[name], orderBy);
  const inApp = tasks.nodes
    .filter((task) => matches(task, filter))
    .sort((a, b) => (comesBefore(rank(a), rank(b), orderBy) ? -1 : 1));
  const { tasks: onServer } = await ana.gql(
    `query ($filter: TaskFilter, $orderBy: TaskOrder) { tasks(first: 500, filter: $filter, orderBy: $orderBy) { totalCount nodes { id } } }`,
    { filter, orderBy },
  );
  expect([idsOf(inApp), inApp.length], JSON.stringify({ filter, orderBy })).toEqual([
    idsOf(onServer.nodes),
    onServer.totalCount,
  ]);
  return inApp.length;
}

const ORDERS = schema
  .getType('TaskOrderField')
  .getValues()
  .flatMap(({ name: field }) => ['ASC', 'DESC'].map((direction) => ({ field, direction })));

it.each(ORDERS)('puts tasks in the same order by $field $direction', async (orderBy) => {
  expect(await expectAgreement({ archived: 'INCLUDE' }, orderBy)).toBe(tasks.nodes.length);
});

it('has values to try for each condition but the search', () => {
  expect([...Object.keys(VALUES), 'search'].sort()).toEqual(
    Object.keys(schema.getType('TaskFilter').getFields()).sort(),
  );
});

it('holds the same tasks for random filters', async () => {
  const sizes = [];
  for (const _ of range(200)) {
    const names = range(1 + below(3)).map(() => pick(Object.keys(VALUES)));
    const filter = Object.fromEntries(names.map((name) => [name, oneIn(10) ? null : VALUES[name]()]));
    sizes.push(await expectAgreement(filter, pick(ORDERS)));
  }
  expect(sizes.filter((size) => size > 1).length).toBeGreaterThan(100);
});

it('has a grouping for each of the server’s', () => {
  const onServer = schema.getType('TaskGroupField').getValues();
  expect(GROUPINGS.map(({ by }) => by).sort()).toEqual(onServer.map(({ name }) => name).sort());
});

it('counts the same tasks in each group, by one field or two, for random filters', async () => {
  const sizes = [];
  for (const _ of range(100)) {
    const [projectId, name, [first, second]] = [
      pick(boards).id,
      pick(Object.keys(VALUES)),
      [pick(GROUPINGS), orNone(pick(GROUPINGS))],
    ];
    const filter = oneIn(3) ? {} : { [name]: VALUES[name]() };
    const by = [first.by, ...(second ? [second.by] : [])];
    const inApp = tasks.nodes
      .filter((task) => task.projectId === projectId && matches(task, filter))
      .flatMap((task) =>
        first.keysOf(task).flatMap((key) => second?.keysOf(task).map((other) => [key, other]) ?? [[key]]),
      );
    const { taskGroups } = await ana.gql(
      `query ($projectId: ID!, $by: [TaskGroupField!]!, $filter: TaskFilter) { taskGroups(projectId: $projectId, by: $by, filter: $filter) { keys count } }`,
      { projectId, by, filter },
    );
    expect(
      Object.fromEntries(taskGroups.map(({ keys, count }) => [JSON.stringify(keys), count])),
      JSON.stringify({ by, filter }),
    ).toEqual(countBy(inApp, (keys) => JSON.stringify(keys)));
    sizes.push(taskGroups.length);
  }
  expect(sizes.filter((size) => size > 1).length).toBeGreaterThan(50);
});
