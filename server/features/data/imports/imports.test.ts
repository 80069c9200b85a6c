import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import {
  contentsOf,
  csvOf,
  exportWith,
  formWith,
  freshFolder,
  makeBoard,
  makeImport,
  runTaskflow,
  send,
  setMember,
  startApp,
  subscribe,
  tryImport,
} from '#harness';

const app = await startApp();

const projectCount = async (person) => (await send(person, 'GET', '/projects')).total;

describe('importing into a new project', () => {
  it('names it after the file, completes its board, keeps the dates and goes on numbering', async () => {
    const ana = await app.person();
    const file = csvOf(
      'Title,Status,Created,Completed',
      'Dig,Shipped,2025-01-02T03:04:05Z,2025-02-03T04:05:06Z',
      'Sow,Backlog,,',
    );

    const report = await makeImport(ana, formWith('Spring plan.csv', file));

    expect(report).toMatchObject({
      format: 'csv',
      projects: [{ name: 'Spring plan' }],
      counts: { tasks: 2 },
    });
    const { columns, tasks } = await contentsOf(ana, report);
    expect(columns.map(({ status }) => status).sort()).toEqual(['DONE', 'IN_PROGRESS', 'TODO']);
    expect(tasks[0]).toMatchObject({
      createdAt: '2025-01-02T03:04:05.000Z',
      completedAt: '2025-02-03T04:05:06.000Z',
    });
    expect((await send(ana, 'POST', `/projects/${report.id}/tasks`, { title: 'Weed' })).identifier).toBe(
      'SPR-3',
    );
    expect((await send(ana, 'GET', '/tasks?s=sow')).total).toBe(1);
  });

  it('stores nothing in a dry run, and reports what the import then does', async () => {
    const ana = await app.person();
    const file = csvOf('Title,Labels,Assignee', 'Dig,soil,Ben');

    const dry = await tryImport(ana, file, { dry_run: 'true', name: 'Garden' });

    expect(dry).toMatchObject({ status: 200, body: { projects: [{ id: null, name: 'Garden' }] } });
    expect(await projectCount(ana)).toBe(0);
    const real = await tryImport(ana, file, { name: 'Garden' });
    expect({ ...real.body, projects: [] }).toEqual({ ...dry.body, projects: [] });
  });

  it("reads a spreadsheet's columns as the mapping says, and refuses a mapping that is none", async () => {
    const ana = await app.person();
    const file = csvOf('Title,Wann,Secret', 'Dig,2027-03-12,hidden');

    const report = await makeImport(ana, file, { mapping: '{"Wann":"due","Secret":"skip"}' });

    expect(report.sheet.mapping).toEqual({ Title: 'title', Wann: 'due', Secret: 'skip' });
    expect((await contentsOf(ana, report)).tasks).toMatchObject([
      { dueDate: '2027-03-12', description: null },
    ]);
    expect((await tryImport(ana, file, { mapping: '{' })).body.fields).toEqual({
      mapping: 'must be a JSON object',
    });
    expect((await tryImport(ana, file, { mapping: '{"Wann":"when"}' })).status).toBe(400);
  });

  it('keeps what a file says exactly, whatever SQL or JSON would make of it', async () => {
    const ana = await app.person();
    const description = `\\N \\u0000 '); -- $1 {"a"}\t\r\n`;
    const report = await makeImport(ana, exportWith([{ title: 'null', description }]));

    expect((await contentsOf(ana, report)).tasks).toMatchObject([{ title: 'null', description }]);
  });

  it('drops the links that close a circle, with a warning', async () => {
    const ana = await app.person();
    const file = exportWith([
      { parent: 2, blockers: [2] },
      { parent: 1, blockers: [1] },
      { parent: 3, blockers: [3] },
    ]);

    const report = await makeImport(ana, file);

    const { tasks } = await contentsOf(ana, report);
    expect(tasks.filter(({ parent }) => parent)).toHaveLength(1);
    expect(tasks.flatMap(({ blockers }) => blockers)).toHaveLength(1);
    expect(report.warnings).toEqual([
      expect.stringMatching(/parent|subtask/i),
      expect.stringMatching(/block/i),
    ]);
  });

  it('reads a large file in a thread, and keeps its order and the parents that come batches later', async () => {
    const ana = await app.person();
    const file = csvOf(
      'ID,Title,Parent,Description',
      ...range(1, 2501).map((n) => `${n},Task ${n},${n < 2500 ? n + 1 : ''},${'word '.repeat(5)}`),
    );

    const { id, counts } = await makeImport(ana, file);

    expect(counts).toMatchObject({ tasks: 2500, subtasks: 2499 });
    const rows = await app.sql(
      `select t.title, p.number as parent from tasks t left join tasks p on p.id = t.parent_id
       where t.project_id = $1 order by t.position`,
      [id],
    );
    expect(rows).toEqual(
      range(1, 2501).map((n) => ({ title: `Task ${n}`, parent: n < 2500 ? n + 1 : null })),
    );
  });
});

describe('importing into an existing project', () => {
  it('matches columns and labels by name, adds the others, and tells of it in one event', async () => {
    const ana = await app.person();
    const board = await makeBoard(ana, ['Old']);
    await board.addColumn('Übergabe', 'in_progress');
    await send(ana, 'POST', `${board.path}/labels`, { name: 'Soil' });
    const { project } = await ana.gql(`{ project(id: "${board.id}") { lastEventNumber } }`);
    const file = csvOf('Title,Status,Labels', 'A,to do,SOIL', 'B,übergabe,seeds', 'C,Backlog,', 'D,To do,');

    const report = await makeImport(ana, file, { project_id: board.id });

    expect(report).toMatchObject({
      projects: [{ id: board.id, name: 'Garden' }],
      counts: { columns: 1, labels: 1 },
    });
    expect(await board.layout()).toEqual([
      'To do: Old A D',
      'Backlog: C',
      'In progress:',
      'Übergabe: B',
      'Done:',
    ]);
    expect((await contentsOf(ana, board)).tasks.slice(1, 3)).toMatchObject([
      { number: 2, labels: ['Soil'] },
      { number: 3, labels: ['seeds'], status: 'IN_PROGRESS' },
    ]);
    await board.addTask({});
    const stream = subscribe(
      ana,
      `subscription { projectEvents(projectId: "${board.id}", after: ${project.lastEventNumber}) { type } }`,
    );
    expect(await stream.received(2)).toEqual([{ type: 'project.imported' }, { type: 'task.created' }]);
  });

  it('matches only members, by email, and neither lets anyone in nor notifies them', async () => {
    const [ana, ben, stranger, removed] = await Promise.all(
      ['Ana', 'Ben', 'Cai', 'Dev'].map((name) => app.person(name)),
    );
    const board = await makeBoard(ana);
    await setMember(ana, board, ben, 'viewer');
    await setMember(ana, board, removed, 'editor');
    await setMember(ana, board, removed, 'removed');
    const inbox = await send(ben, 'GET', '/notifications');
    const people = [
      { email: ben.email.toUpperCase() },
      { name: 'Cai', email: stranger.email },
      { name: 'Dev', email: removed.email },
      { name: 'Ana' },
    ];
    const file = exportWith(
      people.map((who) => ({ assignee: who, creator: who, comments: [{ body: '@ben look', author: who }] })),
    );

    const { warnings } = await makeImport(ana, file, { project_id: board.id });

    const [matched, ...unmatched] = (await contentsOf(ana, board)).tasks;
    const asBen = { email: ben.email };
    expect(matched).toMatchObject({
      assignee: asBen,
      creator: asBen,
      description: null,
      comments: [{ author: asBen }],
    });
    expect(unmatched).toMatchObject(
      ['Cai', 'Dev', 'Ana'].map((name) => ({
        assignee: null,
        creator: { email: ana.email },
        description: expect.stringContaining(name),
        comments: [{ author: null, authorName: name }],
      })),
    );
    expect(warnings).toEqual([expect.stringContaining('Cai, Dev, Ana')]);
    expect([await projectCount(stranger), await projectCount(removed)]).toEqual([0, 0]);
    expect(await send(ben, 'GET', '/notifications')).toEqual(inbox);
  });

  it('lets an editor add tasks, but no columns, labels or words in the name of others', async () => {
    const [ana, ben] = [await app.person(), await app.person('Ben')];
    const board = await makeBoard(ana);
    await setMember(ana, board, ben, 'editor');
    const asAna = { name: 'Ana', email: ana.email };
    const task = { labels: ['soil'], assignee: asAna, comments: [{ body: 'Approved', author: asAna }] };

    const report = await makeImport(ben, exportWith([task], { labels: [{ name: 'soil' }] }), {
      project_id: board.id,
    });

    expect(await contentsOf(ana, board)).toMatchObject({
      labels: [],
      tasks: [
        {
          column: 'To do',
          description: expect.stringContaining('soil'),
          assignee: { email: ana.email },
          comments: [{ author: null, authorName: 'Ana' }],
        },
      ],
    });
    expect(report.warnings).toEqual(
      ['Ana', 'Ideas', 'soil'].map((name) => expect.stringContaining(`: ${name}.`)),
    );
  });

  it('adds no more columns than a board may have', async () => {
    const ana = await app.person();
    const columns = range(30).map((n) => ({ name: `Stage ${n}`, status: 'todo' }));
    const file = exportWith([{ column: 29 }], { columns });

    for (const query of [{}, { project_id: (await makeBoard(ana)).id }]) {
      const report = await makeImport(ana, file, query);
      const contents = await contentsOf(ana, report);
      expect(contents.columns).toHaveLength(30);
      expect(contents.columns[0].tasks).toEqual([1]);
      expect(report.warnings).toEqual([expect.stringContaining('Stage 29')]);
    }
  });

  it('refuses a viewer, a stranger and a read-only token, in a dry run too', async () => {
    const [ana, viewer, stranger] = [await app.person(), await app.person(), await app.person()];
    const board = await makeBoard(ana);
    await setMember(ana, board, viewer, 'viewer');
    const { secret } = await send(ana, 'POST', '/tokens', { name: 'Report', read_only: true });
    const readOnly = app.as({ token: secret });

    for (const dry_run of ['true', 'false']) {
      const replies = [viewer, stranger, readOnly, app.visitor].map((who) =>
        tryImport(who, csvOf('Title', 'Dig'), { project_id: board.id, dry_run }),
      );
      expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([403, 404, 403, 401]);
    }
  });
});

it('imports by the taskflow command, which names the option that a file needs', async () => {
  const ana = await app.person();
  const path = join(freshFolder(), 'Permits.csv');
  writeFileSync(path, csvOf('Title,Wann', 'Renew,03/04/2027'));
  const run = (...flags) =>
    runTaskflow(['import', path, '--user', ana.email, '--map', 'Wann=due', ...flags], {
      DATABASE_URL: app.databaseUrl,
    });

  const [refused, done] = await Promise.all([run(), run('--date-order', 'dmy')]);

  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/^taskflow: --date-order .*\n$/) });
  expect(done).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Imported 1 task, .*\n {2}Permits \(/),
  });
  expect((await send(ana, 'GET', '/tasks')).tasks).toMatchObject([
    { title: 'Renew', due_date: '2027-04-03' },
  ]);
});
