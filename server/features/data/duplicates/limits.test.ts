import { expect, it } from 'vitest';
import { MEBIBYTE } from '#common/limits';
import { makeAttachment, makeBoard, startApp } from '#harness';

const app = await startApp();
const [ana, eve] = [await app.person('Ana'), await app.person('Eve')];

const refusalOf = async (path, body) =>
  (await ana.rest('POST', `/api${path}/duplicate`, body)).body.fields?.copy;

it('refuses a copy of too many bytes, and tells that only to someone who may make it', async () => {
  const board = await makeBoard(ana, ['Dig']);
  const path = `/tasks/${board.tasks[0].id}`;
  const { id } = await makeAttachment(ana, board.tasks[0]);
  await app.sql('update attachments set size = $1 where id = $2', [1025 * MEBIBYTE, id]);

  expect(await refusalOf(path, {})).toBe('can hold at most 200 MiB of text and attachments');
  expect(await refusalOf(board.path, { name: 'Again' })).toBe(
    'can hold at most 1024 MiB of text and attachments',
  );
  expect((await eve.rest('POST', `/api${path}/duplicate`, {})).status).toBe(404);
  expect((await board.layout())[0]).toBe('To do: Dig');
});

it('counts what the subtasks hold, where they are copied too', async () => {
  const board = await makeBoard(ana, ['Dig']);
  const path = `/tasks/${board.tasks[0].id}`;
  const { id } = await makeAttachment(ana, await board.addTask({ parent_id: board.tasks[0].id }));
  await app.sql(
    `insert into attachments select copy.* from attachments a, generate_series(1, 10000) n,
      jsonb_populate_record(a, jsonb_build_object('id', md5(a.id::text || n))) copy where a.id = $1`,
    [id],
  );
  expect(await refusalOf(path, { with_subtasks: true })).toBe('can hold at most 10000 attachments');
  expect((await ana.rest('POST', `/api${path}/duplicate`, {})).status).toBe(201);
});
