import { describe, expect, it } from 'vitest';
import { HOUR, idsOf, makeProject, makeTask, startApp, updateTask } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const PAGE = '{ nodes { id title } totalCount pageInfo { hasNextPage endCursor } }';
const VARIABLES = '$filter: TaskFilter, $orderBy: TaskOrder, $first: Int, $after: String';
const ARGUMENTS = 'filter: $filter, orderBy: $orderBy, first: $first, after: $after';
const ALL = `query (${VARIABLES}) { tasks(${ARGUMENTS}) ${PAGE} }`;
const IN_PROJECT = `query ($id: ID!, ${VARIABLES}) { project(id: $id) { tasks(${ARGUMENTS}) ${PAGE} } }`;

const titlesOf = (tasks) => tasks.map(({ title }) => title);
const pageOf = async ({ id }, variables) => (await ana.gql(IN_PROJECT, { id, ...variables })).project.tasks;

async function walk(readPage) {
  const tasks = [];
  for (let after = null; ;) {
    const { nodes, pageInfo } = await readPage(after);
    tasks.push(...nodes);
    if (!pageInfo.hasNextPage) return tasks;
    after = pageInfo.endCursor;
  }
}

async function projectWith(tasks: object[]) {
  const project = await makeProject(ana);
  for (const fields of tasks) await makeTask(ana, project, fields);
  return project;
}

const orchard = await projectWith([
  { title: 'date', status: 'DONE', priority: 'LOW', dueDate: '2099-01-02', assigneeId: ben.id },
  { title: 'Äpfel', status: 'TODO', priority: 'HIGH' },
  { title: 'Cherry', status: 'IN_PROGRESS', priority: 'LOW', dueDate: '2099-01-03', assigneeId: ana.id },
  { title: 'banana', status: 'TODO', priority: 'MEDIUM', dueDate: '2099-01-01', description: 'Ripe' },
]);

describe('filters', () => {
  it.each([
    [{ statuses: ['DONE', 'IN_PROGRESS'] }, ['Cherry', 'date']],
    [{ statuses: [] }, []],
    [{ priorities: ['HIGH'] }, ['Äpfel']],
    [{ assigneeId: ben.id }, ['date']],
    [{ unassigned: true }, ['banana', 'Äpfel']],
    [{ unassigned: false }, ['Cherry', 'date']],
    [{ dueFrom: '2099-01-02' }, ['Cherry', 'date']],
    [{ dueTo: '2099-01-02' }, ['banana', 'date']],
    [{ search: 'ripe BAN' }, ['banana']],
    [{ priorities: ['LOW'], statuses: ['DONE'] }, ['date']],
    [{ statuses: null, search: null, unassigned: null }, ['banana', 'Cherry', 'Äpfel', 'date']],
  ])('lists and counts what case %$ selects', async (filter, titles) => {
    const across = (await ana.gql(ALL, { filter: { ...filter, projectId: orchard.id } })).tasks;
    for (const page of [across, await pageOf(orchard, { filter })]) {
      expect([titlesOf(page.nodes), page.totalCount]).toEqual([titles, titles.length]);
    }
  });

  it('lists the tasks of every project that a person belongs to, and of no other', async () => {
    await makeTask(ben, await makeProject(ben), { title: 'Own', priority: 'HIGH' });
    await projectWith([{ title: 'Private', priority: 'HIGH' }]);
    const { body } = await ben.rest('GET', '/api/tasks?priority=high');
    expect([titlesOf(body.tasks), body.total]).toEqual([['Own', 'Äpfel'], 2]);
  });
});

describe('sorting', () => {
  it.each([
    ['CREATED_AT', 'ASC', 'date Äpfel Cherry banana'],
    ['CREATED_AT', 'DESC', 'banana Cherry Äpfel date'],
    ['TITLE', 'ASC', 'Äpfel banana Cherry date'],
    ['TITLE', 'DESC', 'date Cherry banana Äpfel'],
    ['STATUS', 'ASC', 'Äpfel banana Cherry date'],
    ['STATUS', 'DESC', 'date Cherry banana Äpfel'],
    ['PRIORITY', 'ASC', 'date Cherry banana Äpfel'],
    ['PRIORITY', 'DESC', 'Äpfel banana Cherry date'],
    ['DUE_DATE', 'ASC', 'banana date Cherry Äpfel'],
    ['DUE_DATE', 'DESC', 'Cherry date banana Äpfel'],
  ])('pages by %s %s', async (field, direction, titles) => {
    const tasks = await walk((after) => pageOf(orchard, { orderBy: { field, direction }, first: 1, after }));
    expect(titlesOf(tasks).join(' ')).toBe(titles);
  });

  it.each([
    ['UPDATED_AT', 'ASC', 'a c b'],
    ['UPDATED_AT', 'DESC', 'b c a'],
    ['DUE_DATE', 'ASC', 'a b c'],
    ['DUE_DATE', 'DESC', 'c b a'],
  ])('pages undated tasks, of which one was edited, by %s %s', async (field, direction, titles) => {
    const project = await projectWith([{ title: 'a' }, { title: 'b' }, { title: 'c' }]);
    app.clock.advance(HOUR);
    await updateTask(ana, (await pageOf(project, {})).nodes[1], { priority: 'HIGH' });
    const tasks = await walk((after) => pageOf(project, { orderBy: { field, direction }, first: 1, after }));
    expect(titlesOf(tasks).join(' ')).toBe(titles);
  });
});

describe('paging', async () => {
  const dueDate = '2099-06-01';
  const large = await projectWith(Array.from({ length: 60 }, () => ({ title: 'Old', dueDate })));

  it('gives each of 60 tasks with one due date once, 7 a page, while others are added', async () => {
    const tasks = await walk(async (after) => {
      for (const day of ['2099-01-01', dueDate]) await makeTask(ana, large, { title: 'New', dueDate: day });
      return pageOf(large, { orderBy: { field: 'DUE_DATE' }, first: 7, after });
    });
    const old = idsOf(tasks.filter(({ title }) => title === 'Old'));
    expect([old.length, new Set(old).size]).toEqual([60, 60]);
  });

  it.each([
    [undefined, 50],
    [null, 50],
    [0, 0],
  ])('takes first: %s as %i', async (first, size) => {
    const { nodes, pageInfo } = await pageOf(large, { first });
    expect([nodes.length, pageInfo.hasNextPage]).toEqual([size, true]);
  });

  it('refuses a cursor that is damaged or belongs to another order', async () => {
    const { endCursor } = (await pageOf(large, { orderBy: { field: 'TITLE' }, first: 1 })).pageInfo;
    const genuine = (await pageOf(large, { first: 1 })).pageInfo.endCursor;
    const [order] = JSON.parse(Buffer.from(genuine, 'base64url').toString());
    const damaged = Buffer.from(JSON.stringify([order, 'soon', 'x'])).toString('base64url');
    for (const after of ['junk', endCursor, damaged]) {
      expect((await ana.gqlError(ALL, { after })).fields).toEqual({ after: 'is not a cursor of this list' });
    }
  });

  it('never cuts short the tasks of a REST project', async () => {
    const { id } = await makeProject(ana);
    for (const count of [500, 500, 1])
      await ana.rest('POST', `/api/projects/${id}/quick-add`, { text: 'Dig\n'.repeat(count) });
    const { tasks } = (await ana.rest('GET', `/api/projects/${id}`)).body;
    expect([tasks.length, new Set(idsOf(tasks)).size]).toEqual([1001, 1001]);
  });
});

describe('search', async () => {
  const titles = [
    'Übergabe',
    'Café',
    '会议记录',
    'QA-7',
    'QA 7',
    '50% off',
    '500',
    'a_b',
    'axb',
    'C:\\tmp',
    'Straße',
    'Отчёт',
    'k l m n o p q r s',
  ];
  const project = await projectWith(titles.map((title) => ({ title })));
  const search = async (words) => titlesOf((await pageOf(project, { filter: { search: words } })).nodes);

  it.each([
    ['übergabe', ['Übergabe']],
    ['cafe', ['Café']],
    ['Cafe\u0301', ['Café']],
    ['会议', ['会议记录']],
    ['STRASSE', ['Straße']],
    ['ОТЧЁТ', ['Отчёт']],
    ['QA-7', ['QA-7']],
    ['50%', ['50% off']],
    ['a_b', ['a_b']],
    ['\\', ['C:\\tmp']],
    ['s r q p o n m l k', ['k l m n o p q r s']],
    ['k l m n o p q r s z', []],
  ])('finds with %j exactly %j', async (words, found) => {
    expect(await search(words)).toEqual(found);
  });

  it('follows an edit', async () => {
    await updateTask(ana, await makeTask(ana, project, { title: 'Before' }), { title: 'Afterwards' });
    expect([await search('before'), await search('afterwards')]).toEqual([[], ['Afterwards']]);
  });
});
