import { describe, expect, it } from 'vitest';
import {
  formWith,
  freshDatabase,
  makeBoard,
  PASSWORD,
  PIXEL,
  send,
  signInAsDemo,
  startApp,
  startDatabaseProxy,
  subscribe,
  transfer,
} from '#harness';
import { replyOf } from '#harness/client';

const image = (base64: string) => Buffer.from(base64, 'base64');
const JPEG = image(
  '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAKBueIx4ZKCMgoy0qqC+8P//8Nzc8P//////////////////////////////////////////////////////////wAALCAACAAMBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAAP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AP//Z',
);
const WEBP = image(
  'UklGRjwAAABXRUJQVlA4IDAAAADQAQCdASoDAAIAAgA0JaACdLoB+AADsAD+8MQL/yC5YXXI1/8gP+QH/ID/+PIAAAA=',
);
/** Each has a side of 2049 pixels. */
const TOO_LONG = {
  PNG: image(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAgBAQMAAAAWNBitAAAAA1BMVEX/AAAZ4gk3AAAAGklEQVRYw+3BAQ0AAADCoPdPbQ8HFAAAAPBvEAIAAfvOPdsAAAAASUVORK5CYII=',
  ),
  'progressive JPEG': image(
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAKBueIx4ZKCMgoy0qqC+8P//8Nzc8P//////////////////////////////////////////////////////////wgALCAABCAEBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAAP/aAAgBAQAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAH//xAAUEAEAAAAAAAAAAAAAAAAAAACA/9oACAEBAAEFAgD/AP/EABQQAQAAAAAAAAAAAAAAAAAAAID/2gAIAQEABj8CAP8A/8QAFBABAAAAAAAAAAAAAAAAAAAAgP/aAAgBAQABPyEA/wD/2gAIAQEAAAAQAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB//8QAFBABAAAAAAAAAAAAAAAAAAAAgP/aAAgBAQABPxAA/wD/2Q==',
  ),
  'lossy WebP': image(
    'UklGRr4AAABXRUJQVlA4ILIAAABQCgCdASoBCAEAP83m8XM/uDOsoEgD8DmJaW7hdgCyQsABPa9FXCDIIaqk122i4QZBDVUmu20XCDIIaqk122i4QZBDVUmu20XCDIIaqk122i4QZBDVUmu20WcAAP79pb3PmrY8P+KH7CP0QEki1EgEptldvsxpe4RPI53maEH/GZyn2ecLR9mU+zzhaPsyn2ecLR9mU+zzhaPsyn2ecLR9mU+zzhaPsyn2ecLR9mU+zxwA',
  ),
  'lossless WebP': image('UklGRiIAAABXRUJQVlA4TBYAAAAvAAAAAgcQ/Y/+hwFICP//KxH9D/8D'),
  'WebP with transparency': image(
    'UklGRuQAAABXRUJQVlA4WAoAAAAQAAAAAAgAAAAAQUxQSAoAAAABB9C/iAhERP8DVlA4ILQAAABQCgCdASoBCAEAP5nM4mq5Mi4ooEgDIDMJaW7hdgCyQ+ABPa9FXCDIIaqk122i4QZBDVUmu20XCDIIaqk122i4QZBDVUmu20XCDIIaqk122i4QZBDVUmu20WcAAP7+D/O9999m7/+rv+Tv+TqfPGVKQQE3wq8EBN8KvBATfCrwQE3wq8EBN8KvBATfCrwQE3wq8EBN8KvBATfCrwQE3wq8EBN8KvBATfCrwQE3wq8EBN5AAAA=',
  ),
};

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });

const upload = async (who, body) => replyOf(await transfer(who, '/api/auth/me/picture', { body }));
const pictureOf = async (who) => (await who.gql('{ me { pictureUrl } }')).me.pictureUrl;

describe('a profile picture', () => {
  it.each([
    ['image/png', PIXEL],
    ['image/jpeg', JPEG],
    ['image/webp', WEBP],
  ])('is served as %s, told from its bytes, to whoever has its address', async (type, bytes) => {
    const ana = await app.person();
    const { status, body } = await upload(ana, formWith('me.svg', bytes, 'image/svg+xml'));
    expect([status, body.user.picture_url]).toEqual([201, await pictureOf(ana)]);

    const reply = await transfer(app.visitor, body.user.picture_url);
    expect(Object.fromEntries(reply.headers)).toMatchObject({
      'content-type': type,
      'cache-control': 'private, max-age=31536000, immutable',
      'x-content-type-options': 'nosniff',
    });
    expect(Buffer.from(await reply.arrayBuffer())).toEqual(bytes);
  });

  it('gets a new address with each upload, and loses it when replaced or removed', async () => {
    const ana = await app.person();
    const addresses = [];
    for (const bytes of [PIXEL, PIXEL]) addresses.push((await upload(ana, bytes)).body.user.picture_url);
    const statuses = () => Promise.all(addresses.map(async (url) => (await transfer(ana, url)).status));
    expect(await statuses()).toEqual([404, 200]);

    for (const _ of [1, 2]) expect((await ana.rest('DELETE', '/api/auth/me/picture')).status).toBe(204);
    expect([await statuses(), await pictureOf(ana)]).toEqual([[404, 404], null]);
    expect((await transfer(ana, '/api/pictures/none')).status).toBe(404);
  });

  it('stays as it is when the file is no such image, or too large', async () => {
    const ana = await app.person();
    const { picture_url } = (await upload(ana, PIXEL)).body.user;
    const others = ['', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'GIF89a\x01\0\x01\0'];
    const cutShort = [PIXEL, JPEG, WEBP].map((bytes) => bytes.subarray(0, 20));
    for (const bytes of [...others, ...cutShort]) {
      const { body } = await upload(ana, formWith('me.png', bytes, 'image/png'));
      expect(body.fields).toEqual({ file: 'must be a PNG, JPEG or WebP image' });
    }
    for (const [kind, bytes] of Object.entries(TOO_LONG))
      expect((await upload(ana, bytes)).body.fields, kind).toEqual({
        file: 'must be at most 2048 pixels wide and high',
      });
    const { status, body } = await upload(ana, Buffer.concat([PIXEL, Buffer.alloc(2 ** 20)]));
    expect([status, body.fields]).toEqual([413, { file: 'must be at most 1 MiB' }]);
    expect(await pictureOf(ana)).toBe(picture_url);
  });

  it('is not for an API token to change, like the rest of the profile', async () => {
    const { secret } = await send(await app.person(), 'POST', '/tokens', { name: 'Script' });
    expect((await upload(app.as({ token: secret }), PIXEL)).status).toBe(403);
  });

  it('has its address under the path that the app is served at', async () => {
    const ana = await app.person();
    const { picture_url } = (await upload(ana, PIXEL)).body.user;
    const mounted = await app.startAnother({ PUBLIC_URL: 'https://example.com/tasks' });
    expect(await pictureOf(mounted.as(ana))).toBe(`/tasks${picture_url}`);
  });

  it('costs a list of tasks no further statement', async () => {
    const ana = await app.person();
    await upload(ana, PIXEL);
    await (await makeBoard(ana)).addTask({ assignee_id: ana.id });
    const cost = (field) =>
      proxy.countStatements(() => ana.gql(`{ tasks { nodes { assignee { ${field} } } } }`));
    expect(await cost('pictureUrl')).toBe(await cost('name'));
  });

  it('reaches others who are listening', async () => {
    const [ana, ben] = [await app.person(), await app.person()];
    const stream = subscribe(ben, 'subscription { picturesChanged { id pictureUrl } }');
    await stream.first;
    const heard = () =>
      stream.values
        .flat()
        .filter(({ id }) => id === ana.id)
        .map(({ pictureUrl }) => pictureUrl);

    const { picture_url } = (await upload(ana, PIXEL)).body.user;
    await expect.poll(heard).toEqual([picture_url]);
    await ana.gql('mutation { profilePictureRemove { user { id } } }');
    await expect.poll(heard).toEqual([picture_url, null]);
  });

  it('goes when the demo account is claimed', async () => {
    const demo = await signInAsDemo(await startApp({ SEED_DEMO: 'on' }));
    const { picture_url } = (await upload(demo, PIXEL)).body.user;
    const claim = { name: 'Ana', email: 'ana@example.com', password: PASSWORD };
    expect((await send(demo, 'POST', '/demo-account/claim', claim)).user.picture_url).toBeNull();
    expect((await transfer(demo, picture_url)).status).toBe(404);
  });
});
