import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { range } from 'es-toolkit';
import { buildSchema, getIntrospectionQuery } from 'graphql';
import { describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { QUERY_LIMITS, queryReader } from '#platform/graphql/limits';
import { measure } from '#platform/graphql/measure';
import { packageRoot } from '#platform/paths';
import { cleanUp, freshDatabase, JWT_SECRET, makeBoard, send, serveTaskflow, subscribe } from '#harness';
import { insertPerson } from '#harness/people';
import * as clientOperations from '../../client/shared/generated/graphql.ts';

// A process of its own, whose heap is capped: what gets past a limit ends it, and with it every test here.
const databaseUrl = await freshDatabase();
const server = await serveTaskflow({
  DATABASE_URL: databaseUrl,
  JWT_SECRET,
  SEED_DEMO: 'off',
  HTTP_IDLE_TIMEOUT: '2',
  NODE_OPTIONS: '--max-old-space-size=256',
});
const person = () => insertPerson({ url: server.url, databaseUrl, jwtSecret: JWT_SECRET });
const ana = await person();
const board = await makeBoard(
  ana,
  range(500).map((n) => `Task ${n}`),
  { description: 'Long. '.repeat(16_000) },
);

await Promise.all(range(27).map((n) => board.addColumn(`Column ${n}`)));

const times = (count, text) => range(count).map(text).join(' ');

describe('a query', () => {
  const doubling = times(60, (n) => `fragment F${n} on User { ...F${n + 1} ... { ...F${n + 1} } }`);
  const pageInPage = (first, fields) =>
    `{ tasks(first: 500) { nodes { project { tasks(first: ${first}) { nodes { ${fields} } } } } } }`;

  it.each([
    ['deep', `{ task(id: "1") { ${times(25, () => 'parent {')} id ${'}'.repeat(25)} } }`, '25 levels'],
    ['deeper than the stack', `{ me(a: ${'['.repeat(9000)}) }`, '25 levels'],
    ['long', `{ me { ${'id '.repeat(200_000)} } }`, '10,000 tokens'],
    ['wide', `{ me { ${'id '.repeat(5000)} } }`, '1,000 fields'],
    [
      'wide in a fragment that is never used',
      `{ me { id } } fragment F on User { ${'id '.repeat(5000)} }`,
      '1,000 fields',
    ],
    ['doubled by fragments', `{ me { ...F0 } } ${doubling} fragment F60 on User { id }`, '1,000 fields'],
    ['full of aliases', `{ ${times(51, (n) => `a${n}: me { id }`)} }`, '50 aliases'],
    ['costly', pageInPage(500, 'id title'), 'cost at most 200,000'],
    ['costly by default', `query ($n: Int = 500) ${pageInPage('$n', 'id title')}`, 'cost at most 200,000'],
    ['costly by variable', `query ($size: Int) ${pageInPage('$size', 'id title')}`, 'cost at most 200,000'],
    [
      'costly in lists without pages',
      `{ task(id: "1") { ${times(7, () => 'blockedBy {')} id ${'}'.repeat(9)}`,
      '200,000',
    ],
    ['for long lists without pages', pageInPage(3, 'project { columns { id } }'), '30,000 items'],
    ['for too much text', pageInPage(20, 'project { description }'), '32,000,000 characters'],
  ])('that is %s is refused by name', async (_, query, limit) => {
    expect(await ana.gqlError(query, { size: 500 })).toMatchObject({
      code: 'TOO_LARGE',
      fields: { query: expect.stringContaining(limit) },
    });
  });

  it('that costs all but the limit is answered', async () => {
    const { tasks } = await ana.gql(pageInPage(55, 'identifier'));
    expect(tasks.nodes.flatMap(({ project }) => project.tasks.nodes)).toHaveLength(500 * 55);
  });

  it('is held to the same limits on a socket', async () => {
    const { ended } = subscribe(
      ana,
      `subscription { projectEvents(projectId: "${board.id}") { ${'id '.repeat(2000)} } }`,
    );
    expect(await ended).toMatchObject({ code: 'TOO_LARGE' });
  });

  it('of the app, or for introspection, takes at most two thirds of any limit', () => {
    const schema = buildSchema(readFileSync(join(packageRoot, 'schema.graphql'), 'utf8'));
    const documents = Object.entries(clientOperations).filter(([name]) => name.endsWith('Document'));
    expect(documents.length).toBeGreaterThan(50);
    for (const [name, document] of [
      ...documents,
      ['introspection', queryReader(schema)(getIntrospectionQuery(), {})],
    ])
      for (const size of measure(schema, document, { first: 500 }))
        for (const [limit, most] of Object.entries(QUERY_LIMITS))
          expect(size[limit], `${limit} of ${name}`).toBeLessThan((most * 2) / 3);
  });
});

describe('one person', () => {
  it('has at most 200 subscriptions, and one more for each that ends', async () => {
    const ben = await person();
    const first = subscribe(ben, 'subscription { myWorkChanged }');
    await first.first;
    const open = () => first.socket.iterate({ query: 'subscription { myWorkChanged }' }).next();
    await Promise.all(range(199).map(open));
    await expect(open()).rejects.toMatchObject([{ extensions: { code: 'RATE_LIMITED' } }]);
    await subscribe(ana, 'subscription { myWorkChanged }').first;

    first.unsubscribe();
    await expect.poll(() => open().catch(() => 'refused')).toHaveProperty('value.data');
  });

  it('has at most 50 sockets', async () => {
    const ben = await person();
    await Promise.all(range(50).map(() => subscribe(ben, 'subscription { myWorkChanged }').first));
    expect(await subscribe(ben, 'subscription { myWorkChanged }').ended).toEqual({ closeCode: 1013 });
  });
});

it('refuses an address that is too long by name', async () => {
  expect(await ana.rest('GET', `/api/tasks?s=${'x'.repeat(20_000)}`)).toMatchObject({
    status: 431,
    body: { code: 'TOO_LARGE' },
  });
});

describe('a slow client', () => {
  const head = `POST /api/projects HTTP/1.1\r\nhost: test\r\nauthorization: Bearer ${ana.token}\r\n`;

  it.each([
    ['headers', head],
    ['body', `${head}content-length: 100\r\n\r\n{"name":`],
  ])('that never finishes its %s is dropped', async (_, start) => {
    const socket = connect(Number(new URL(server.url).port), '127.0.0.1').on('error', () => undefined);
    socket.resume().write(start);
    await once(socket, 'close');
    expect((await send(ana, 'GET', '/projects')).total).toBe(1);
  });

  it('that sends on a socket and never reads is dropped before its answers pile up', async () => {
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    cleanUp(() => socket.terminate());
    await once(
      socket.on('error', () => undefined),
      'open',
    );
    socket.send(
      JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${ana.token}` } }),
    );
    await once(socket, 'message');
    socket.pause();
    // Each is echoed.
    const ping = JSON.stringify({ type: 'ping', payload: { text: 'x'.repeat(500_000) } });
    let sent = 0;
    while (sent < 200 && !(await new Promise((resolve) => socket.send(ping, resolve)))) sent++;
    expect(sent).toBeLessThan(100);
  });
});
