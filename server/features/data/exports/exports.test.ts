import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import pg from 'pg';
import { expect, it } from 'vitest';
import {
  cleanUp,
  editTask,
  fetchExport,
  makeAttachment,
  makeBoard,
  send,
  setMember,
  startApp,
} from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const documentOf = async (reader, project) =>
  JSON.parse((await fetchExport(reader, project)).bytes.toString());

it('is for those who can see the project, in a format that exists', async () => {
  const board = await makeBoard(ana);
  expect((await fetchExport(ben, board)).status).toBe(404);
  await setMember(ana, board, ben, 'viewer');
  expect((await fetchExport(ben, board)).status).toBe(200);
  expect((await fetchExport(ben, board, 'xml')).status).toBe(400);
});

it('leaves out the trash, personal views and blockers in other projects', async () => {
  const [board, other] = [await makeBoard(ana, ['Kept', 'Secret']), await makeBoard(ana, ['Secret'])];
  const [kept, deleted] = board.tasks;
  await editTask(ana, kept, { parent_id: deleted.id });
  for (const { id } of [deleted, other.tasks[0]]) await send(ana, 'PUT', `/tasks/${kept.id}/blockers/${id}`);
  const comment = await send(ana, 'POST', `/tasks/${kept.id}/comments`, { body: 'Secret' });
  await send(ana, 'DELETE', `/comments/${comment.id}`);
  await send(ana, 'DELETE', `/attachments/${(await makeAttachment(ana, kept)).id}`);
  await send(ana, 'DELETE', `/tasks/${deleted.id}`);
  await send(ana, 'POST', `${board.path}/views`, { name: 'Secret', query: 'due=week' });

  const { format, version, views, tasks } = await documentOf(ana, board);

  expect([format, version, views]).toEqual(['taskflow', 1, []]);
  const creator = { name: 'Ana', email: ana.email };
  const [created_at, updated_at] = [kept.created_at, expect.any(String)];
  expect(tasks).toEqual([
    { number: 1, title: 'Kept', column: 0, priority: 'medium', creator, created_at, updated_at },
  ]);
});

it('is a zip when there are attachments, whose names stay inside their folder', async () => {
  const board = await makeBoard(ana, ['Dig']);
  await makeAttachment(ana, board.tasks[0], '../Plan: 1.txt', 'Dig here');

  const { headers, bytes } = await fetchExport(ana, board);

  expect(headers.get('content-disposition')).toBe('attachment; filename="Garden.zip"');
  const files = unzipSync(bytes);
  expect(Object.keys(files)).toEqual(['taskflow.json', 'attachments/1/1-.._Plan_ 1.txt']);
  expect(Buffer.from(Object.values(files)[1]).toString()).toBe('Dig here');
});

it('writes CSV that Excel reads as UTF-8, with no formula and no cell that is too long for it', async () => {
  const board = await makeBoard(ana);
  const titles = ['=SUM(A1)', '+1', '-1', '@cmd', 'Übergabe, "quoted"'];
  for (const title of titles) await board.addTask({ title, description: ` =${'🌱'.repeat(40_000)}` });

  const { headers, bytes } = await fetchExport(ana, board, 'csv');

  expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(bytes.toString()).toMatch(/^\ufeffNumber,Title,.*\r\n/);
  const rows = parse(bytes, { bom: true, columns: true });
  expect(rows.map(({ Title }) => Title)).toEqual(["'=SUM(A1)", "'+1", "'-1", "'@cmd", 'Übergabe, "quoted"']);
  expect(
    rows.flatMap(Object.values).filter((cell) => cell.length > 32_767 || /^\s*[=+@-]/.test(cell)),
  ).toEqual([]);
});

it('shows one moment, whatever is changed while it is read', async () => {
  const board = await makeBoard(ana, ['Dig']);
  const blocker = new pg.Client(app.databaseUrl);
  await blocker.connect();
  cleanUp(() => blocker.end());
  // The export reads the views before the tasks, and waits there.
  await blocker.query('begin; lock table saved_views');
  const exported = documentOf(ana, board);
  await expect
    .poll(() => app.sql(`select from pg_locks where not granted and relation = 'saved_views'::regclass`))
    .toHaveLength(1);

  await editTask(ana, board.tasks[0], { title: 'Sow', status: 'done' });
  await blocker.query('commit');

  expect((await exported).tasks).toMatchObject([{ title: 'Dig', column: 0 }]);
});

it('holds every task once when a column takes several batches', async () => {
  const board = await makeBoard(ana, ['Dig']);
  // An undo can leave tasks with one position.
  await app.sql(
    `insert into tasks (id, title, status, priority, project_id, column_id, position, number, creator_id, created_at, updated_at, search_text)
     select gen_random_uuid(), title, status, priority, project_id, column_id, position, n, creator_id, created_at, updated_at, ''
     from tasks, generate_series(2, 1000) n where id = $1`,
    [board.tasks[0].id],
  );

  const numbers = (await documentOf(ana, board)).tasks.map(({ number }) => number);

  expect([numbers.length, new Set(numbers).size]).toEqual([1000, 1000]);
});
