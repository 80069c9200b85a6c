import { range } from 'es-toolkit';
import { describe, expect, it } from 'vitest';
import { contentsOf, csvOf, exportWith, makeBoard, send, startApp, transfer, tryImport } from '#harness';

const app = await startApp();

const projectCount = async (person) => (await send(person, 'GET', '/projects')).total;

describe('a file that cannot be imported', () => {
  it.each([
    ['small', 3],
    ['large', 2000],
  ])('is refused by name when it is %s and cut short, and leaves no project', async (_, count) => {
    const ana = await app.person();

    const { status, body } = await tryImport(ana, exportWith(range(count).map(() => ({}))).slice(0, -20));

    expect([status, body.fields]).toEqual([400, { file: expect.stringMatching(/truncated/) }]);
    expect(await projectCount(ana)).toBe(0);
  });

  it('is refused when it is over the limit', async () => {
    const ana = await app.person();
    const mebibyte = Buffer.alloc(2 ** 20, 'Dig\n');

    const reply = await transfer(ana, '/api/imports', { body: new Blob(range(201).map(() => mebibyte)) });

    expect([reply.status, (await reply.json()).fields]).toEqual([413, { file: 'must be at most 200 MiB' }]);
    expect(await projectCount(ana)).toBe(0);
  });

  it('leaves nothing when the database refuses a row of a later batch', async () => {
    const ana = await app.person();
    const board = await makeBoard(ana);
    await app.sql(`alter table tasks add constraint refuses_one check (title <> 'Refused')`);
    const file = csvOf('Title,Labels', ...range(1500).map(() => 'Dig,soil'), 'Refused,');

    for (const query of [{}, { project_id: board.id }])
      expect((await tryImport(ana, file, query)).status).toBe(500);

    expect(await projectCount(ana)).toBe(1);
    expect(await contentsOf(ana, board)).toMatchObject({ labels: [], tasks: [] });
  });

  it("names the field at fault in an export of TaskFlow's, or its version", async () => {
    const ana = await app.person();
    const problemOf = async (file) => (await tryImport(ana, file)).body.fields.file;

    expect(await problemOf(exportWith([{}, { due_date: 'soon' }]))).toContain('tasks.1.due_date');
    expect(await problemOf(exportWith([{}, { number: 1 }]))).toContain('tasks.1.number');
    expect(await problemOf(exportWith([{ attachments: [{ name: 'a', size: 1, path: 'a' }] }]))).toContain(
      'zip',
    );
    expect(await problemOf(exportWith([], { version: 2 }))).toContain('newer');
  });
});
