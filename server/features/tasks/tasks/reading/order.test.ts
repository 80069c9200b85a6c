import { sortBy } from 'es-toolkit';
import { expect, it } from 'vitest';
import { sortKeyOf } from '#common/text';
import { alphabetical } from '#platform/text/search';
import { makeBoard, randomFor, send, startApp } from '#harness';

const app = await startApp();
const ana = await app.person();

async function inTitleOrder(titles: string[], first: number, direction = 'ASC') {
  const { id } = await makeBoard(ana);
  await ana.gql(
    'mutation ($id: ID!, $tasks: [NewTaskInput!]!) { taskCreateMany(projectId: $id, tasks: $tasks) { changeId } }',
    {
      id,
      tasks: titles.map((title) => ({ title, description: '1 more line' })),
    },
  );
  const found = [];
  for (let after = null, hasMore = true; hasMore;) {
    const { tasks } = await ana.gql(
      `query ($after: String) {
        tasks(filter: { projectId: "${id}" }, orderBy: { field: TITLE, direction: ${direction} }, first: ${first}, after: $after) {
          nodes { id title } pageInfo { hasNextPage endCursor }
        }
      }`,
      { after },
    );
    found.push(...tasks.nodes);
    ({ hasNextPage: hasMore, endCursor: after } = tasks.pageInfo);
  }
  return found;
}

const ORDERED = [
  'Step',
  'Step 1',
  'step 2',
  'Step 2.9',
  'Step 2.10',
  'Step 007',
  'Step 10',
  'Step 20270312093000',
  'Step A',
];

it.each(['ASC', 'DESC'])(
  'sorts the numbers in titles by their value, across pages, %s',
  async (direction) => {
    const tasks = await inTitleOrder(ORDERED.toSorted(), 2, direction);
    expect(tasks.map(({ title }) => title)).toEqual(direction === 'ASC' ? ORDERED : ORDERED.toReversed());
  },
);

it('sorts labels, views and people so too', async () => {
  const { path } = await makeBoard(ana);
  for (const name of ORDERED.toSorted()) {
    await send(ana, 'POST', `${path}/labels`, { name });
    await send(ana, 'POST', `${path}/views`, { name, query: '' });
    await app.person(name);
  }
  const namesAt = async (list, at) => (await send(ana, 'GET', at))[list].map(({ name }) => name);
  expect(await namesAt('labels', `${path}/labels`)).toEqual(ORDERED);
  expect(await namesAt('views', `${path}/views`)).toEqual(ORDERED);
  expect(await namesAt('users', '/users?s=step')).toEqual(ORDERED);
});

it('sorts any titles as the app does', async () => {
  const { pick, below } = randomFor('titles');
  const parts = [
    '0',
    '00',
    '1',
    '9',
    '10',
    '9'.repeat(21),
    'a',
    'É',
    'ß',
    'я',
    ' ',
    '.',
    '２',
    'x'.repeat(100),
  ];
  const titleOf = () => `t${Array.from({ length: below(5) }, () => pick(parts)).join('')}`;
  const tasks = await inTitleOrder(Array.from({ length: 300 }, titleOf), 300);
  expect(tasks).toEqual(sortBy(tasks, [({ title }) => sortKeyOf(title), 'id']));
});

it('has an index for that order', async () => {
  const { id } = await makeBoard(ana);
  await app.sql(`create function plan_of(statement text) returns setof text language plpgsql set enable_sort = off
    as $$ begin return query execute 'explain ' || statement; end $$`);
  const order = alphabetical('search_text').toQuery().text;
  const plan = await app.sql('select plan_of($1)', [
    `select from tasks where project_id = '${id}' order by ${order}, id`,
  ]);
  expect(JSON.stringify(plan)).toMatch(/^(?!.*Sort).*tasks_by_title/);
});
