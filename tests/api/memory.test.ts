import { parse as parseCsv } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  fetchExport,
  freshDatabase,
  idsOf,
  JWT_SECRET,
  makeAttachment,
  makeBoard,
  query,
  send,
  serveTaskflow,
  setMember,
} from '#harness';
import { insertPerson } from '#harness/people';

const databaseUrl = await freshDatabase();
const { url } = await serveTaskflow({
  DATABASE_URL: databaseUrl,
  JWT_SECRET,
  SEED_DEMO: 'off',
  NODE_OPTIONS: '--max-old-space-size=256',
});
const site = { url, databaseUrl, jwtSecret: JWT_SECRET };
const [ana, ben] = [await insertPerson(site, 'Ana'), await insertPerson(site, 'Ben')];

// One character beyond Latin-1 makes the whole text take two bytes for each in memory.
const LONGEST = '→'.padEnd(100_000, 'x');
// Filling the indexes that no route here reads would take most of the time.
await query(
  databaseUrl,
  'drop index tasks_by_text, tasks_by_title, tasks_by_change, tasks_by_status, tasks_by_priority, tasks_by_due_date',
);

async function projectOf(count: number, description: string | null) {
  const board = await makeBoard(ana);
  await query(
    databaseUrl,
    `insert into tasks (id, project_id, column_id, creator_id, number, position, title, description, search_text,
       status, priority, created_at, updated_at)
     select gen_random_uuid(), $1, $2, $3, n, 'f' || lpad(n::text, 6, '0'), 'Task ' || n, $5, '', 'todo', 'low', now(), now()
     from generate_series(1, $4) n`,
    [board.id, board.todo.id, ana.id, count, description],
  );
  await query(databaseUrl, 'analyze tasks');
  return board;
}

describe.each([
  { count: 100_000, description: null, kind: 'tasks' },
  { count: 500, description: LONGEST, kind: 'tasks with the longest description' },
])('in 256 MB, a project of $count $kind', async ({ count, description }) => {
  const board = await projectOf(count, description);
  const expectAll = (titles: string[]) =>
    expect([titles.length, new Set(titles).size]).toEqual([count, count]);
  function expectWhole(tasks) {
    expectAll(tasks.map(({ title }) => title));
    expect(tasks.every((task) => task.description === (description ?? undefined))).toBe(true);
  }

  it('is read whole', async () => {
    const { body, headers } = await ana.rest('GET', `/api${board.path}`);
    expect([body.name, headers.get('etag')]).toEqual(['Garden', '"1"']);
    expectWhole(body.tasks);
  });

  it('is exported as JSON', async () => {
    expectWhole(JSON.parse((await fetchExport(ana, board)).bytes.toString()).tasks);
  });

  it('is exported as CSV', async () => {
    const { bytes } = await fetchExport(ana, board, 'csv');
    // The CSV reader would take longer than all the rest.
    const [header = '', ...rows] = bytes.toString().trim().split('\r\n');
    const title = parseCsv(header)[0].indexOf('Title');
    expectAll(rows.map((row) => row.split(',', title + 1)[title]));
    expect(bytes.length).toBeGreaterThan(count * Buffer.byteLength(description ?? ''));
  });
});

describe('in 256 MB', () => {
  it('500 tasks with the longest description are edited at once, and that is undone and replayed', async () => {
    const board = await projectOf(500, LONGEST);
    const ids = idsOf(await query(databaseUrl, 'select id from tasks where project_id = $1', [board.id]));
    const keyed = ana.withKey();
    const edit = () => send(keyed, 'POST', '/tasks/bulk-update', { ids, priority: 'high' });
    const { tasks, changeId } = await edit();
    expect(
      tasks.filter(({ priority, description }) => priority === 'high' && description === LONGEST),
    ).toHaveLength(500);
    await send(ana, 'POST', `/changes/${changeId}/undo`);
    expect(await edit()).toEqual({ tasks, changeId });
    expect((await send(ana, 'GET', `${board.path}/tasks?priority=low&limit=1`)).total).toBe(500);
  });

  it('a task with a thousand of the longest comments is exported, in a zip with its attachment', async () => {
    const board = await makeBoard(ana, ['Before', 'Talked about', 'After']);
    await makeAttachment(ana, board.tasks[1]);
    for (const task of board.tasks)
      await send(ana, 'POST', `/tasks/${task.id}/comments`, { body: task.title });
    await query(
      databaseUrl,
      `insert into comments (id, task_id, author_id, body, search_text, created_at)
       select gen_random_uuid(), $1, $2, lpad(n::text, 4, '0') || left($3, -4), '', now() + n * interval '1 second'
       from generate_series(1, 1000) n`,
      [board.tasks[1].id, ana.id, LONGEST],
    );
    const files = unzipSync((await fetchExport(ana, board)).bytes);
    const { tasks } = JSON.parse(Buffer.from(files['taskflow.json']).toString());
    const numbers = Array.from({ length: 1000 }, (_, index) => String(index + 1).padStart(4, '0'));
    expect(tasks.map(({ comments }) => comments.map(({ body }) => body.slice(0, 4)))).toEqual([
      ['Befo'],
      ['Talk', ...numbers],
      ['Afte'],
    ]);
    expect(Object.keys(files)).toContain(tasks[1].attachments[0].path);
  });

  it("a viewer's comment of tables that are mostly empty is stored, and mentions whom it names", async () => {
    const board = await makeBoard(ana, ['Dig']);
    await setMember(ana, board, ben, 'viewer');
    const table = `${'|a'.repeat(250)}\n${'|-'.repeat(250)}\n${'x\n'.repeat(250)}\n`;
    for (const tables of [10, 66]) {
      const body = `@ana\n\n${table.repeat(tables)}`;
      const { mentions } = await send(ben, 'POST', `/tasks/${board.tasks[0].id}/comments`, { body });
      expect(mentions).toMatchObject([{ handle: 'ana' }]);
    }
    const { notifications } = await ana.gql('{ notifications { nodes { comment { excerpt } } } }');
    expect(notifications.nodes[0].comment.excerpt).toMatch(/^@Ana\n\|a\|a/);
  });
});
