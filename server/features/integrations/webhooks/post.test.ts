import { expect, it } from 'vitest';
import { startReceiver } from '#harness/receiver';
import { cleanUp } from '#harness/scope';
import { post } from './post.ts';

async function receiverThat(answer?) {
  const receiver = await startReceiver();
  cleanUp(receiver.stop);
  return Object.assign(receiver, answer && { answer });
}

const send = (url, changes = {}) =>
  post(url, {
    headers: {},
    body: '{}',
    allowance: ['127.0.0.1'],
    deadline: new AbortController().signal,
    ...changes,
  });

it.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'opens no connection to the receiver as %s',
  async (host) => {
    const receiver = await receiverThat();
    expect((await send(`http://${host}:${receiver.port}/`, { allowance: false })).problem).toBe(
      'private_address',
    );
    // Connections are accepted in order, so an earlier one would have been counted by now.
    await send(receiver.url);
    expect(receiver.connections).toBe(1);
  },
);

it('reaches an allowed address through its name, with the credentials in the URL', async () => {
  const receiver = await receiverThat();
  expect(await send(`http://ana:p%40ss@localhost:${receiver.port}/in?key=1`)).toEqual({
    problem: null,
    errorCode: null,
    responseStatus: 200,
    responseBody: 'thanks',
  });
  expect(receiver.received).toMatchObject([
    { path: '/in?key=1', headers: { authorization: `Basic ${btoa('ana:p@ss')}`, 'content-length': '2' } },
  ]);
});

it('follows no redirect', async () => {
  const receiver = await receiverThat((response) => response.writeHead(307, { location: '/other' }).end());
  expect(await send(receiver.url)).toMatchObject({ problem: 'redirect', responseStatus: 307 });
  expect(receiver.received).toHaveLength(1);
});

it('reads only the start of a reply that never ends, as storable text, and hangs up', async () => {
  let isClosed = false;
  const receiver = await receiverThat((response) =>
    response.on('close', () => (isClosed = true)).write(`\0${'x'.repeat(100_000)}`),
  );
  expect(await send(receiver.url)).toMatchObject({
    problem: null,
    responseBody: `\uFFFD${'x'.repeat(2047)}`,
  });
  await expect.poll(() => isClosed).toBe(true);
});

it('gives up on a silent receiver at the deadline', async () => {
  const deadline = new AbortController();
  const receiver = await receiverThat(() => deadline.abort());
  expect((await send(receiver.url, { deadline: deadline.signal })).problem).toBe('timeout');
});

it('keeps the status of a reply that breaks off', async () => {
  const receiver = await receiverThat((response) => response.write('half', () => response.socket.end()));
  expect(await send(receiver.url)).toMatchObject({ problem: null, responseStatus: 200 });
});

it('reports a connection that is dropped, switched to another protocol or not TLS', async () => {
  const dropping = await receiverThat((response) => response.destroy());
  expect(await send(dropping.url)).toMatchObject({ problem: 'no_connection', errorCode: 'ECONNRESET' });
  expect(await send(dropping.url.replace('http', 'https'))).toMatchObject({
    problem: 'no_connection',
    errorCode: 'EPROTO',
  });
  const switching = await receiverThat((response) =>
    response.writeHead(101, { connection: 'upgrade', upgrade: 'other' }).end(),
  );
  expect((await send(switching.url)).problem).toBe('no_connection');
});
