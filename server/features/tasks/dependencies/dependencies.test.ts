import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import {
  editTask,
  freshDatabase,
  makeBoard,
  send,
  setMember,
  startApp,
  startDatabaseProxy,
  subscribe,
} from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

const pathOf = (task, blocker) => `/tasks/${task.id}/blockers/${blocker.id}`;
const block = (task, blocker, who = ana) => send(who, 'PUT', pathOf(task, blocker));
const unblock = (task, blocker, who = ana) => send(who, 'DELETE', pathOf(task, blocker));
const undo = ({ changeId }, who = ana) => who.rest('POST', `/api/changes/${changeId}/undo`);
const tryBlock = (task, blocker, who = ana) => who.rest('PUT', `/api${pathOf(task, blocker)}`);
const titlesOf = async (task, list = 'blockers', who = ana) =>
  (await send(who, 'GET', `/tasks/${task.id}/${list}`)).tasks.map(({ title }) => title);
const refusal = (problem) => ({ status: 400, body: { fields: { blocker_id: problem } } });
const CYCLE = refusal('would make a cycle');
const inOwnProjects = (...titles) =>
  Promise.all(titles.map(async (title) => (await makeBoard(ana, [title])).tasks[0]));

describe('a link', () => {
  it('shows from both ends, across projects, once however often it is made', async () => {
    const [[paint, sand], [buy]] = [
      (await makeBoard(ana, ['Paint', 'Sand'])).tasks,
      await inOwnProjects('Buy'),
    ];
    await block(paint, sand);
    await block(paint, buy);
    expect((await block(paint, buy)).changeId).toBeNull();
    expect([await titlesOf(paint), await titlesOf(buy, 'blocks')]).toEqual([['Sand', 'Buy'], ['Paint']]);
    expect([await titlesOf(paint, 'blockers?s=buy'), await titlesOf(buy, 'blocks?s=sand')]).toEqual([
      ['Buy'],
      [],
    ]);

    await unblock(paint, buy);
    expect((await unblock(paint, buy)).changeId).toBeNull();
    expect([await titlesOf(paint), await titlesOf(buy, 'blocks')]).toEqual([['Sand'], []]);
  });

  it('is undone and redone, and named in the history', async () => {
    const [paint, sand] = (await makeBoard(ana, ['Paint', 'Sand'])).tasks;
    const undone = await undo(await block(paint, sand));
    expect(await titlesOf(paint)).toEqual([]);
    await undo({ changeId: undone.headers.get('x-change-id') });
    expect(await titlesOf(paint)).toEqual(['Sand']);
    const { events } = await send(ana, 'GET', `/tasks/${paint.id}/history?limit=3`);
    expect(events.map((event) => `${event.type} ${event.subject_name}`)).toEqual(
      ['added', 'removed', 'added'].map((verb) => `dependency.${verb} ${sand.identifier} Sand`),
    );
  });

  it('is out of sight while either task is in the trash', async () => {
    const [paint, sand] = await inOwnProjects('Paint', 'Sand');
    await block(paint, sand);
    const deletion = await send(ana, 'DELETE', `/tasks/${sand.id}`);
    expect(await send(ana, 'GET', `/tasks/${paint.id}/blockers`)).toMatchObject({ tasks: [], hidden: 0 });
    await undo(deletion);
    expect(await titlesOf(paint)).toEqual(['Sand']);
    await send(ana, 'DELETE', `/projects/${paint.project_id}`);
    expect(await titlesOf(sand, 'blocks')).toEqual([]);
  });

  it('needs the right to change the task, and only to see the blocker', async () => {
    const [hers, his] = [await makeBoard(ana, ['Hers']), await makeBoard(ben, ['His'])];
    await setMember(ana, hers, ben, 'viewer');
    expect((await tryBlock(hers.tasks[0], his.tasks[0], ben)).status).toBe(403);
    await block(his.tasks[0], hers.tasks[0], ben);
    expect(await titlesOf(his.tasks[0], 'blockers', ben)).toEqual(['Hers']);
    await setMember(ana, hers, ben, 'removed');
    expect(await send(ben, 'GET', `/tasks/${his.tasks[0].id}/blockers`)).toMatchObject({
      tasks: [],
      hidden: 1,
    });
  });

  it('is refused past 50 on one task', async () => {
    const { tasks } = await makeBoard(ana, Array(52).fill('Step'));
    await app.sql('insert into dependencies select gen_random_uuid(), $1, unnest($2::uuid[])', [
      tasks[0].id,
      tasks.slice(3).map(({ id }) => id),
    ]);
    await block(tasks[0], tasks[1]);
    expect(await tryBlock(tasks[0], tasks[2])).toMatchObject(
      refusal('would be one more than the 50 blockers allowed'),
    );
  });

  it('costs a list one statement, and none where no task was ever blocked', async () => {
    const { id, tasks } = await makeBoard(ana, ['A', 'B', 'C']);
    const cost = (fields) =>
      proxy.countStatements(() =>
        ana.gql(`{ tasks(filter: { projectId: "${id}" }) { nodes { ${fields} } } }`),
      );
    const plain = await cost('id');
    expect(await cost('blockedBy { id }')).toBe(plain);
    await block(tasks[0], tasks[1]);
    await block(tasks[1], tasks[2]);
    expect(await cost('blockedBy { id }')).toBe(plain + 1);
  });
});

describe('a cycle', () => {
  it('is refused by name, while two ways to one task are not', async () => {
    const [a, b, c] = await inOwnProjects('A', 'B', 'C');
    await block(a, b);
    await block(b, c);
    await block(a, c);
    expect(await tryBlock(c, a)).toMatchObject(CYCLE);
    expect(await tryBlock(a, { id: a.id.toUpperCase() })).toMatchObject(refusal('cannot be the task itself'));
  });

  it('is refused when its links are made at once in different projects', async () => {
    const ring = await inOwnProjects('A', 'B', 'C');
    // Holds every commit of a link back, so that without turns each check would see none of the others.
    await app.sql(`
      create function linger() returns trigger language plpgsql as 'begin perform pg_sleep(0.2); return null; end';
      create trigger linger after insert on dependencies execute function linger()`);
    const replies = await Promise.all(ring.map((task, index) => tryBlock(task, ring[(index + 1) % 3])));
    await app.sql('drop function linger cascade');
    expect(replies.filter(({ status }) => status !== 204)).toMatchObject([CYCLE]);
  });

  it('is refused to an undo', async () => {
    const [a, b] = await inOwnProjects('A', 'B');
    await block(a, b);
    const removal = await unblock(a, b);
    await block(b, a);
    expect([await undo(removal), await titlesOf(a)]).toMatchObject([CYCLE, []]);
  });

  it.each([
    ['task', ({ id }) => `/tasks/${id}`],
    ['project', ({ project_id }) => `/projects/${project_id}`],
  ])('is refused through a deleted %s, which can so be restored', async (_, pathTo) => {
    const [a, b, c] = await inOwnProjects('A', 'B', 'C');
    await block(a, b);
    await block(b, c);
    await send(ana, 'DELETE', pathTo(b));
    expect(await tryBlock(c, a)).toMatchObject(refusal('would make a cycle through a task in the trash'));
    await send(ana, 'POST', `${pathTo(b)}/restore`);
    expect([await titlesOf(a), await titlesOf(b), await titlesOf(c)]).toEqual([['B'], ['C'], []]);
  });
});

describe('a shared task that depends on a private one', () => {
  async function entangled() {
    const [shared, own] = [
      await makeBoard(ana, ['Launch', 'Brief']),
      await makeBoard(ana, [], { name: 'Zebra' }),
    ];
    await setMember(ana, shared, ben, 'editor');
    const [launch, brief] = shared.tasks;
    const secret = await own.addTask({ title: 'Zebra merger', description: 'Zebra' });
    await block(launch, secret);
    await block(secret, brief);
    return { shared, launch, brief, secret };
  }

  it('gives away nothing of it in fields, history, events or errors, but that it is there', async () => {
    const { shared, launch, brief, secret } = await entangled();
    const EVENT = `type subjectId subjectName changes { before after beforeName afterName }
      task { blockedBy { id title } blocks { nodes { id title } } }`;
    const LINKS = `hiddenBlockerCount blockedBy { id } found: blockedBy(search: "zebra") { id }
      blocks { totalCount nodes { id } } history { nodes { ${EVENT} } }`;
    const live = subscribe(
      ben,
      `subscription { projectEvents(projectId: "${shared.id}", after: 0) { ${EVENT} } }`,
    );
    await undo(await unblock(launch, secret));
    await editTask(ana, secret, { status: 'done' });
    await expect.poll(() => live.values.filter(({ type }) => type.startsWith('dependency'))).toHaveLength(3);

    const fields = await ben.gql(`{ launch: task(id: "${launch.id}") { ${LINKS} }
      brief: task(id: "${brief.id}") { ${LINKS} } }`);
    const none = { blockedBy: [], found: [], blocks: { totalCount: 0, nodes: [] } };
    expect(fields).toMatchObject({
      launch: { ...none, hiddenBlockerCount: 1 },
      brief: { ...none, hiddenBlockerCount: 0, history: { nodes: [{ type: 'task.created' }] } },
    });
    const cycle = await tryBlock(brief, launch, ben);
    expect(cycle).toMatchObject(CYCLE);

    const seen = [
      fields,
      live.values,
      cycle.body,
      await send(ben, 'GET', `/tasks/${launch.id}/blockers`),
      await send(ben, 'GET', `${shared.path}/history`),
      // What webhooks and plugins are sent.
      await app.sql('select * from events where project_id = $1', [shared.id]),
    ];
    expect(JSON.stringify(seen)).not.toMatch(
      new RegExp(['zebra', secret.id, secret.identifier, secret.project_id].join('|'), 'i'),
    );
    expect((await send(ana, 'GET', `/tasks/${launch.id}/history`)).events[0].subject_name).toContain('Zebra');
  });

  it('answers for it as for a task that does not exist', async () => {
    const { launch, brief, secret } = await entangled();
    for (const method of ['PUT', 'DELETE']) {
      for (const other of [secret, { id: randomUUID() }, { id: 'nonsense' }]) {
        for (const path of [pathOf(launch, other), pathOf(other, brief)]) {
          const { status, body } = await ben.rest(method, `/api${path}`);
          expect([status, body]).toEqual([404, { error: 'not found', code: 'NOT_FOUND' }]);
        }
      }
    }
  });

  it('can be freed of it by an editor, who can undo that', async () => {
    const { launch, brief } = await entangled();
    await block(launch, brief);
    const removal = await send(ben, 'DELETE', `/tasks/${launch.id}/hidden-blockers`);
    expect(await titlesOf(launch)).toEqual(['Brief']);
    await undo(removal, ben);
    expect(await titlesOf(launch)).toEqual(['Zebra merger', 'Brief']);
  });
});
