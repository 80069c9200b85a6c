import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { editTask, idsOf, makeBoard, readTask, send, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
const board = await makeBoard(ana);
await board.shareWith(ben);

const lines = (words: string): string => words.replaceAll(' ', '\n');

/** Ana saves first. Returns the task, and a function that sends Ben's edit of the same base. */
async function editTogether(base: string, first: string, second: string) {
  const task = await board.addTask({ description: base });
  await editTask(ana, task, { description: first, base: { description: base } });
  const body = { description: second, priority: 'high', base: { description: base } };
  return { task, save: () => ben.rest('PATCH', `/api/tasks/${task.id}`, body) };
}

describe('two edits of one text', () => {
  it.each([
    ['a b c', 'A b c', 'a b C', 'A b C'],
    ['a b c', 'A b c', 'a B c', 'A B c'],
    ['a b c', 'a B c', 'a new b c', 'a new B c'],
    ['a b c', 'a B c', 'a b new c', 'a B new c'],
    ['a b c', 'A b c', 'a b1 b2 c', 'A b1 b2 c'],
    ['a b c d', 'a c d', 'a b c D', 'a c D'],
    ['a b c', 'a c', 'a b c1 c2', 'a c1 c2'],
    ['a b c', 'b C', 'a b1 b2 c', 'b1 b2 C'],
    ['a b', 'a b c', 'a b c d', 'a b c d'],
  ])(
    'merge from "%s", as "%s" and "%s", to "%s", however often the second is sent',
    async (base, first, second, both) => {
      const { save } = await editTogether(lines(base), lines(first), lines(second));
      expect((await save()).body.description).toBe(lines(both));
      expect((await save()).body.description).toBe(lines(both));
    },
  );

  it.each([
    ['a b c', 'a B c', 'a β c'],
    ['a b c', 'a B c', 'a c'],
    ['a b c', 'a c', 'a B c'],
    ['a', 'a x', 'a y'],
  ])(
    'clash from "%s", as "%s" and "%s": the second sees the first, and nothing is written',
    async (base, first, second) => {
      const { task, save } = await editTogether(lines(base), lines(first), lines(second));
      const { status, body } = await save();
      expect([status, body.code, body.current]).toEqual([409, 'CONFLICT', { description: lines(first) }]);
      expect(await readTask(ana, task)).toMatchObject({ description: lines(first), priority: 'medium' });
    },
  );

  it('merge in a long text, with changes at both of its ends', async () => {
    const middle = Array.from({ length: 5000 }, (_, at) => `${at}\n`).join('\n');
    const { save } = await editTogether(
      `a\n${middle}z`,
      `A\n${middle}Z`,
      `a\n${middle.replace('2500', 'half')}z`,
    );
    expect((await save()).body.description).toBe(`A\n${middle.replace('2500', 'half')}Z`);
  });

  it('are answered even when they rewrite 48,000 lines that all look alike', async () => {
    const [base, first, second] = ['a b ', 'a a b ', 'b b a '].map((unit) =>
      lines(unit)
        .repeat(96_000 / unit.length)
        .trim(),
    );
    expect((await (await editTogether(base, first, second)).save()).status).toBe(409);
  });

  it('clash as a whole when one rewrites more than 400 lines, even around the other', async () => {
    const around = (line: string, middle: string) =>
      `${line}\n`.repeat(150) + middle + `\n${line}`.repeat(150);
    const { save } = await editTogether(around('a', 'm'), around('b', 'm'), around('a', 'M'));
    expect((await save()).status).toBe(409);
  });

  it('are refused when each fits the limit and both together do not', async () => {
    const text = (first: string, last: string) => `${first} ${'word '.repeat(19_000)}${last}`;
    const long = 'x'.repeat(1500);
    const { save } = await editTogether(
      text('a', 'z'),
      text(`${long} ${long}`, 'z'),
      text('a', `${long} ${long}`),
    );
    expect(await save()).toMatchObject({
      status: 400,
      body: { fields: { description: expect.any(String) } },
    });
  });

  it("show the stored text in GraphQL, also for a project's name", async () => {
    const { id } = await makeBoard(ana, [], { name: 'Yard' });
    const error = await ana.gqlError(
      `mutation { projectUpdate(id: "${id}", input: {name: "Park"}, base: {name: "Garden"}) { changeId } }`,
    );
    expect(error).toMatchObject({ code: 'CONFLICT', current: { name: 'Yard' } });
  });
});

describe('two edits of one paragraph', () => {
  const task = async (key, text) => `/tasks/${(await board.addTask({ [key]: text })).id}`;
  const project = async (key, text) => (await makeBoard(ana, [], { [key]: text })).path;
  const comment = async (key, text) =>
    `/comments/${(await send(ana, 'POST', `${await task('title', 'Dig')}/comments`, { [key]: text })).id}`;

  it.each([
    ["a task's title", task, 'title'],
    ["a task's description", task, 'description'],
    ["a project's name", project, 'name'],
    ["a project's description", project, 'description'],
    ['a comment', comment, 'body'],
  ])('merge by word in %s, and clash in one word', async (_, make, key) => {
    const base = 'Meet on Monday. 我们去北京。';
    const path = `/api${await make(key, base)}`;
    const save = (text: string) => ana.rest('PATCH', path, { [key]: text, base: { [key]: base } });
    await save('Meet on Friday. 我们去北京。');
    const both = 'Meet on Friday. 我们去上海。';
    expect((await save('Meet on Monday. 我们去上海。')).body[key]).toBe(both);
    expect((await save('Meet on Monday. 我们去上海。')).body[key]).toBe(both);
    expect(await save('Meet on Sunday. 我们去北京。')).toMatchObject({
      status: 409,
      body: { current: { [key]: both } },
    });
  });
});

describe('If-Match', () => {
  it.each(['task', 'project'])('refuses to write a %s that has changed since its ETag', async (kind) => {
    const own = await makeBoard(ana, ['A']);
    const path = kind === 'task' ? `/api/tasks/${own.tasks[0].id}` : `/api${own.path}`;
    const stale = { 'if-match': (await ana.rest('GET', path)).headers.get('etag') };
    const fresh = {
      'if-match': (await ana.rest('PATCH', path, { description: 'one' }, stale)).headers.get('etag'),
    };
    for (const method of ['PATCH', 'DELETE']) {
      const { status, body } = await ana.rest(method, path, { description: 'two' }, stale);
      expect([status, body.code]).toEqual([412, 'CONFLICT']);
    }
    expect((await ana.rest('PATCH', path, {}, { 'if-match': 'nonsense' })).status).toBe(412);
    expect((await ana.rest('PATCH', path, {}, { 'if-match': '*' })).body.description).toBe('one');
    expect((await ana.rest('DELETE', path, undefined, fresh)).status).toBe(204);
  });

  it('guards a move too', async () => {
    const path = `/api/tasks/${(await board.addTask({})).id}/move`;
    const move = (column) => ana.rest('POST', path, { column_id: column.id }, { 'if-match': '"1"' });
    expect([(await move(board.doing)).status, (await move(board.done)).status]).toEqual([200, 412]);
  });
});

describe('a change to several tasks', () => {
  it('creates them once and in order, however often it is sent', async () => {
    const { id, layout } = await makeBoard(ana, ['Z']);
    const tasks = ['A', 'B'].map((title) => ({ id: randomUUID(), title }));
    const create = `mutation ($tasks: [NewTaskInput!]!) { taskCreateMany(projectId: "${id}", tasks: $tasks, atTop: true) { changeId } }`;
    await Promise.all([1, 2, 3].map(() => ana.gql(create, { tasks })));
    expect((await ana.gqlError(create, { tasks: [{ title: 'C' }, { title: ' ' }] })).code).toBe(
      'VALIDATION_FAILED',
    );
    expect((await layout())[0]).toBe('To do: A B Z');
  });

  it('is made in every project or in none', async () => {
    const [own, foreign] = [await makeBoard(ben, ['A', 'B']), await makeBoard(ana, ['C'])];
    const ids = idsOf([...own.tasks, ...foreign.tasks]);
    expect((await ben.rest('POST', '/api/tasks/bulk-update', { ids, status: 'done' })).status).toBe(404);
    await foreign.shareWith(ben);
    expect((await ben.rest('POST', '/api/tasks/bulk-delete', { ids })).status).toBe(403);
    expect((await own.layout())[0]).toBe('To do: A B');
    await send(ben, 'POST', '/tasks/bulk-update', { ids, status: 'done' });
    expect([(await own.layout())[2], (await foreign.layout())[2]]).toEqual(['Done: A B', 'Done: C']);
  });
});
