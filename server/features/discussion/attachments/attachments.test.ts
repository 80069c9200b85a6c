import { randomBytes, randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import {
  formWith,
  HOUR,
  makeAttachment,
  makeBoard,
  PIXEL,
  send,
  setMember,
  startApp,
  subscribe,
  transfer,
} from '#harness';

const app = await startApp();
const [ana, ben, eve] = [await app.person('Ana'), await app.person('Ben'), await app.person('Eve')];
const MIB = 1024 * 1024;

async function sharedTask() {
  const board = await makeBoard(ana, ['Dig']);
  await setMember(ana, board, ben, 'editor');
  const [task] = board.tasks;
  const path = `/api/tasks/${task.id}/attachments`;
  const names = async (query = '') =>
    (await ana.rest('GET', path + query)).body.attachments.map(({ name }) => name);
  return { board, task, path, names, removeBen: () => setMember(ana, board, ben, 'removed') };
}
const contentOf = (who, { id }, headers = {}) => transfer(who, `/api/attachments/${id}/content`, { headers });
const undo = (who, { changeId }) => send(who, 'POST', `/changes/${changeId}/undo`);
const refusalOf = async (reply) => [reply.status, (await reply.json()).fields];
const unattached = () => app.sql('select id from attachment_files where attachment_id is null');
const chunksUnderWay = () =>
  app.sql(
    'select from attachment_chunks join attachment_files f on f.id = file_id where attachment_id is null',
  );

/** An upload that has sent more than a chunk, and waits. */
function slowUpload(who, path, { start = '', headers = {} } = {}) {
  let sender;
  const body = new ReadableStream({ start: (controller) => void (sender = controller) });
  sender.enqueue(Buffer.concat([Buffer.from(start), Buffer.alloc(0.75 * MIB)]));
  const reply = transfer(who, `${path}?name=Slow`, { body, headers });
  return { reply, finish: () => sender.close(), breakOff: () => sender.error(new Error('unplugged')) };
}

const FORM = { 'content-type': 'multipart/form-data; boundary=X' };
const PART = '--X\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\n';

describe('an upload', () => {
  it('comes back byte for byte, from a form or a raw body, up to the limit itself', async () => {
    const { task, path, names } = await sharedTask();
    const [largest, small] = [randomBytes(25 * MIB), randomBytes(MIB + 7)];
    const formed = await (await transfer(ben, path, { body: formWith('Übergabe 会议.bin', largest) })).json();
    expect(formed).toMatchObject({ name: 'Übergabe 会议.bin', size: 25 * MIB, uploader_id: ben.id });
    for (const [attachment, bytes] of [
      [formed, largest],
      [await makeAttachment(ana, task, 'Small', small), small],
      [await makeAttachment(ana, task, 'Empty', Buffer.alloc(0)), Buffer.alloc(0)],
    ]) {
      const reply = await contentOf(ana, attachment);
      expect(reply.headers.get('content-length')).toBe(String(bytes.length));
      expect(bytes.equals(Buffer.from(await reply.arrayBuffer()))).toBe(true);
    }
    expect(await names()).toEqual(['Übergabe 会议.bin', 'Small', 'Empty']);
    expect(await names('?s=ubergabe')).toEqual(['Übergabe 会议.bin']);
  });

  it('is refused by name one byte over the limit, whether or not its length is declared', async () => {
    const { path, names } = await sharedTask();
    const bytes = Buffer.alloc(25 * MIB + 1);
    for (const body of [bytes, new Blob([bytes]).stream(), formWith('Big', bytes)]) {
      expect(await refusalOf(await transfer(ana, `${path}?name=Big`, { body }))).toEqual([
        413,
        { file: 'must be at most 25 MiB' },
      ]);
    }
    expect([await names(), await unattached()]).toEqual([[], []]);
  });

  it.each([
    [{ name: 'is required' }, 'raw', {}],
    [{ file: 'is required' }, `${PART.replace('"file"', '"other"')}a\r\n--X--`, FORM],
    [{ file: 'must be sent only once' }, `${PART}a\r\n${PART}b\r\n--X--`, FORM],
    [{ file: 'is not in a whole multipart form' }, `${PART}cut short`, FORM],
    [{ file: 'is not in a whole multipart form' }, PART.slice(0, 30), FORM],
    [{ file: 'is not in a whole multipart form' }, 'no form', FORM],
    [{ file: 'is not in a whole multipart form' }, 'no boundary', { 'content-type': 'multipart/form-data' }],
  ])('is refused with %j and leaves nothing (case %$)', async (fields, body, headers) => {
    const { path, names } = await sharedTask();
    expect(await refusalOf(await transfer(ana, path, { body, headers }))).toEqual([400, fields]);
    expect([await names(), await unattached()]).toEqual([[], []]);
  });

  it('holds no lock and no connection while it is slow, and leaves nothing when it breaks', async () => {
    const { board, path, names } = await sharedTask();
    // More than the pool has connections.
    const uploads = Array.from({ length: 12 }, (_, index) =>
      slowUpload(ana, path, index % 2 ? { start: PART, headers: FORM } : {}),
    );
    await expect.poll(chunksUnderWay).toHaveLength(12);
    await board.addTask({ title: 'Meanwhile' });
    expect(await names()).toEqual([]);

    uploads.forEach((upload, index) => (index === 0 ? upload.finish() : upload.breakOff()));
    await Promise.allSettled(uploads.map(({ reply }) => reply));
    await expect.poll(unattached).toEqual([]);
    expect(await names()).toEqual(['Slow']);
    expect(app.logs.filter(({ err }) => err)).toEqual([]);
  });

  it('is refused when its sender loses access on the way', async () => {
    const { path, names, removeBen } = await sharedTask();
    const upload = slowUpload(ben, path);
    await expect.poll(chunksUnderWay).toHaveLength(1);
    await removeBen();
    upload.finish();
    expect([(await upload.reply).status, await names(), await unattached()]).toEqual([404, [], []]);
  });

  it('makes one attachment however often it is repeated with its id', async () => {
    const [{ path, names }, other] = [await sharedTask(), await sharedTask()];
    const id = randomUUID();
    const post = async (to) => (await transfer(ana, `${to}?id=${id}&name=Once`, { body: 'a' })).status;
    expect(await Promise.all([post(path), post(path), post(path)])).toEqual([201, 201, 201]);
    expect([await post(other.path), await names(), await unattached()]).toEqual([409, ['Once'], []]);
  });

  it('is refused on a task that has 100', async () => {
    const { task, path } = await sharedTask();
    await app.sql(
      `insert into attachments (id, task_id, name, search_text, media_type, size, created_at)
       select gen_random_uuid(), $1, 'a', 'a', 'image/png', 0, now() from generate_series(1, 99)`,
      [task.id],
    );
    await makeAttachment(ana, task);
    expect(await refusalOf(await transfer(ana, path, { body: formWith('a', 'a') }))).toEqual([
      400,
      { file: 'would be one more than the 100 attachments allowed' },
    ]);
  });
});

describe('a download', () => {
  it.each([
    ['page.html', 'text/html', '<script>alert(1)</script>', 'application/octet-stream'],
    ['logo.svg', 'image/svg+xml', '<svg onload="alert(1)"/>', 'application/octet-stream'],
    ['false.png', 'image/png', '<script>alert(1)</script>', 'application/octet-stream'],
    ['true.html', 'text/html', PIXEL, 'image/png'],
  ])('of %s has the type that its bytes earn, and cannot run', async (name, declared, content, served) => {
    const { path } = await sharedTask();
    const attachment = await (await transfer(ana, path, { body: formWith(name, content, declared) })).json();
    expect(Object.fromEntries((await contentOf(ana, attachment)).headers)).toMatchObject({
      'content-type': served,
      'content-disposition': `attachment; filename="${name}"`,
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
      'x-content-type-options': 'nosniff',
    });
  });

  it.each([
    ['a"; b=c.txt', String.raw`filename="a\"; b=c.txt"`],
    ['a\r\nSet-Cookie: b', 'filename="a__Set-Cookie: b"'],
    ['../up\\one', 'filename=".._up_one"'],
    ['photo\u202egnp.exe', 'filename="photo_gnp.exe"'],
    ['é🌱.txt', `filename="__.txt"; filename*=UTF-8''%C3%A9%F0%9F%8C%B1.txt`],
  ])('keeps the name %j as text', async (name, parameters) => {
    const { headers } = await contentOf(ana, await makeAttachment(ana, (await sharedTask()).task, name));
    expect(headers.get('content-disposition')).toBe(`attachment; ${parameters}`);
  });

  it('is for those with access, and a viewer or a read-only token may fetch but not send', async () => {
    const { board, task, path, removeBen } = await sharedTask();
    const viewer = await app.person('Vera');
    await setMember(ana, board, viewer, 'viewer');
    const attachment = await makeAttachment(ben, task);
    const reader = app.as({
      token: (await send(ana, 'POST', '/tokens', { name: 'R', read_only: true })).secret,
    });
    const tried = async (who) => [
      (await contentOf(who, attachment)).status,
      (await transfer(who, path, { body: formWith('a', 'a') })).status,
    ];
    expect(await Promise.all([ben, viewer, reader, eve, app.visitor].map(tried))).toEqual([
      [200, 201],
      [200, 403],
      [200, 403],
      [404, 404],
      [401, 401],
    ]);

    const kept = { 'if-none-match': (await contentOf(ben, attachment)).headers.get('etag') };
    expect((await contentOf(ben, attachment, kept)).status).toBe(304);
    await removeBen();
    expect((await contentOf(ben, attachment, kept)).status).toBe(404);
    await send(ana, 'DELETE', `/tasks/${task.id}`);
    expect(await tried(ana)).toEqual([404, 404]);
  });

  it('is cut short when access ends on the way', async () => {
    const { task, removeBen } = await sharedTask();
    // More than the sockets between the two sides can hold.
    const reply = await contentOf(ben, await makeAttachment(ana, task, 'Big', Buffer.alloc(25 * MIB)));
    await removeBen();
    expect(reply.status).toBe(200);
    await expect(reply.arrayBuffer()).rejects.toThrow('terminated');
  });
});

describe('deleting', () => {
  it('is for the uploader and those who administer, can be undone, and is live and in the history', async () => {
    const { board, task, names } = await sharedTask();
    const [anas, bens] = [await makeAttachment(ana, task, 'Plan'), await makeAttachment(ben, task, 'Photo')];
    const rights = await ben.gql(`{ task(id: "${task.id}") { project { lastEventNumber }
      attachments { nodes { uploader { name } permissions { delete } } } } }`);
    expect(rights.task.attachments.nodes).toEqual([
      { uploader: { name: 'Ana' }, permissions: { delete: false } },
      { uploader: { name: 'Ben' }, permissions: { delete: true } },
    ]);
    const after = rights.task.project.lastEventNumber;
    const live = subscribe(
      ben,
      `subscription { projectEvents(projectId: "${board.id}", after: ${after}) { type taskId } }`,
    );
    expect((await ben.rest('DELETE', `/api/attachments/${anas.id}`)).status).toBe(403);
    expect((await eve.rest('DELETE', `/api/attachments/${anas.id}`)).status).toBe(404);

    const deletion = await send(ana, 'DELETE', `/attachments/${bens.id}`);
    expect([await names(), (await contentOf(ben, bens)).status]).toEqual([['Plan'], 404]);
    expect(await live.received(1)).toEqual([{ type: 'attachment.deleted', taskId: task.id }]);
    await undo(ana, deletion);
    await undo(ana, anas);
    expect([await names(), await (await contentOf(ben, bens)).text()]).toEqual([['Photo'], 'Dig here']);

    const { events } = await send(ben, 'GET', `/tasks/${task.id}/history?limit=4`);
    expect(events.map((event) => `${event.type} ${event.subject_name}`)).toEqual([
      'attachment.deleted Plan',
      'attachment.restored Photo',
      'attachment.deleted Photo',
      'attachment.created Photo',
    ]);
  });

  it('is final after 30 days, when a job removes the bytes, the name, and what a crash left', async () => {
    const [{ task, names }, doomed] = [await sharedTask(), await sharedTask()];
    const [old, recent] = [await makeAttachment(ana, task, 'Secret', 'x1'), await makeAttachment(ana, task)];
    await makeAttachment(ana, doomed.task, 'Secret', 'x1');
    await send(ana, 'DELETE', `/tasks/${doomed.task.id}`);
    const expired = await send(ana, 'DELETE', `/attachments/${old.id}`);
    app.clock.advance(HOUR);
    const kept = await send(ana, 'DELETE', `/attachments/${recent.id}`);
    app.clock.advance((30 * 24 - 0.5) * HOUR);
    expect((await undo(ana, expired)).left_alone).toHaveLength(1);

    const arriving = randomUUID();
    await app.sql(
      'insert into attachment_files (id, started_at) values (gen_random_uuid(), now()), ($1, $2)',
      [arriving, app.clock.now()],
    );
    await app.sql(
      `select graphile_worker.add_job('purge-attachments'), graphile_worker.add_job('purge-trash')`,
    );
    const traces = () =>
      app.sql(`select from attachment_chunks where bytes = 'x1'
        union all select from attachments where name = 'Secret'
        union all select from events where after->>'name' = 'Secret'`);
    await expect.poll(traces).toEqual([]);
    await expect.poll(unattached).toEqual([{ id: arriving }]);
    await undo(ana, kept);
    expect(await names()).toEqual(['Notes.txt']);
  });
});
