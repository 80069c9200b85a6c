import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildClientSchema, getIntrospectionQuery, isObjectType } from 'graphql';
import { describe, expect, it } from 'vitest';
import { makeAttachment, makeBoard, PASSWORD, send, startApp } from '#harness';
import { clientDir } from '../paths.ts';

const METRICS_TOKEN = 'a-token-for-the-metrics';
const app = await startApp({ METRICS_TOKEN, WEBHOOK_ALLOW_PRIVATE: '127.0.0.1' });
const ana = await app.person('Ana');
const board = await makeBoard(ana, [], { description: 'Long. '.repeat(1000) });

describe('compression', () => {
  const encodingOf = async (method, path, body?, accepted = 'gzip') => {
    const { status, headers, text } = await ana.rest(method, path, body, { 'accept-encoding': accepted });
    expect([status < 300, headers.get('vary')], text).toEqual([
      true,
      expect.stringMatching(/accept-encoding/i),
    ]);
    return headers.get('content-encoding');
  };

  it('is used for a large reply, where the caller takes it', async () => {
    const path = `/api${board.path}`;
    expect(await encodingOf('GET', path)).toBe('gzip');
    expect(await encodingOf('GET', path, undefined, 'br')).toBe('br');
    expect(await encodingOf('GET', `${path}/export`)).toBe('gzip');
    expect(await encodingOf('POST', '/graphql', { query: '{ projects { nodes { description } } }' })).toBe(
      'gzip',
    );
    expect(await encodingOf('GET', path, undefined, 'identity')).toBeNull();
    expect(await encodingOf('GET', '/api/auth/me')).toBeNull();
  });

  it('leaves an attachment as it is', async () => {
    const { id } = await makeAttachment(ana, await board.addTask({}), 'Notes.txt', 'Dig. '.repeat(1000));
    expect(await encodingOf('GET', `/api/attachments/${id}/content`)).toBeNull();
  });

  it('is named in `Vary` for a static file, whichever form is sent', async () => {
    const script = readdirSync(join(clientDir, 'assets')).find((name) => name.endsWith('.js'));
    expect(await encodingOf('GET', `/assets/${script}`)).toBe('gzip');
    expect(await encodingOf('GET', `/assets/${script}`, undefined, 'identity')).toBeNull();
  });

  const webhook = `webhookCreate(input: { projectId: "${board.id}", name: "Chat", url: "${app.url}" })`;
  const SECRETS = {
    'AuthPayload.token': `login(input: { email: "${ana.email}", password: "${PASSWORD}" }) { token }`,
    'AuthPayload.refreshToken': `login(input: { email: "${ana.email}", password: "${PASSWORD}" }) { refreshToken }`,
    'ApiTokenCreatePayload.secret': 'apiTokenCreate(input: { name: "CI" }) { secret }',
    'CalendarFeedCreatePayload.url': 'calendarFeedCreate { url }',
    'InvitationCreatePayload.token': `invitationCreate(projectId: "${board.id}", input: { role: VIEWER }) { token }`,
    'InvitationCreatePayload.url': `invitationCreate(projectId: "${board.id}", input: { role: VIEWER }) { url }`,
    'WebhookSecretPayload.secret': `${webhook} { secret }`,
    'Webhook.url': `${webhook} { webhook { url } }`,
  };
  const large = `projectUpdate(id: "${board.id}", input: {}) { project { description } }`;

  it.each(Object.entries(SECRETS))('is not used for a reply that holds %s', async (_, mutation) => {
    const { body, headers } = await ana.rest('POST', '/graphql', {
      query: `mutation { ${large} ${mutation} }`,
    });
    expect([body.errors, headers.get('content-encoding')]).toEqual([undefined, null]);
  });

  it('has been tried above with each field that is named like a secret', async () => {
    const types = Object.values(buildClientSchema(await ana.gql(getIntrospectionQuery())).getTypeMap());
    const fields = types
      .filter(isObjectType)
      .flatMap((type) => Object.keys(type.getFields()).map((field) => `${type.name}.${field}`));
    expect(fields.filter((name) => /\.(token|refreshToken|secret|url)$/.test(name)).sort()).toEqual(
      Object.keys(SECRETS).sort(),
    );
  });

  it('is not used for a secret in REST either', async () => {
    const { token } = await send(ana, 'POST', '/auth/refresh');
    await send(ana, 'PATCH', '/auth/me', { name: '🌱'.repeat(500) });
    const { text, headers } = await app.as({ token }).rest('POST', '/api/auth/refresh');
    expect([Buffer.byteLength(text) > 2048, headers.get('content-encoding')]).toEqual([true, null]);
  });
});

describe('GET /graphql', () => {
  const get = (parameters, accept = 'application/json') =>
    fetch(`${app.url}/graphql?${new URLSearchParams(parameters)}`, {
      headers: { accept, authorization: `Bearer ${ana.token}` },
    });

  it.each(['application/json', 'application/graphql-response+json', '*/*'])(
    'answers a query as %s',
    async (accept) => {
      const query = 'query Other { me { id } } query Name($id: ID!) { project(id: $id) { name } }';
      const reply = await get(
        { query, operationName: 'Name', variables: JSON.stringify({ id: board.id }) },
        accept,
      );
      expect(await reply.json()).toEqual({ data: { project: { name: 'Garden' } } });
      expect(reply.headers.get('cache-control')).toBe('no-store');
    },
  );

  it('refuses a mutation with 405, and does not make it', async () => {
    const reply = await get({ query: `mutation { projectDelete(id: "${board.id}") { changeId } }` });
    expect([reply.status, reply.headers.get('allow')]).toEqual([405, 'POST']);
    expect((await ana.rest('GET', `/api${board.path}`)).status).toBe(200);
  });

  it('holds a query to the limits, and refuses a malformed request', async () => {
    const nested = 'query ($n: Int) { projects(first: $n) { nodes { tasks(first: $n) { nodes { id } } } } }';
    const statusOf = async (parameters) => (await get(parameters)).status;
    expect(await statusOf({ query: nested, variables: '{"n": 500}' })).toBe(413);
    expect(await statusOf({ query: nested, variables: '{' })).toBe(400);
    expect(await statusOf({})).toBe(400);
  });

  it('gives a browser the playground, also with a query in the address', async () => {
    for (const reply of [
      await get({ query: '{ me { id } }' }, 'text/html,*/*;q=0.8'),
      await get({}, '*/*'),
    ]) {
      expect(reply.headers.get('content-type')).toContain('text/html');
      expect(reply.headers.get('vary')).toMatch(/accept(,|$)/i);
    }
  });
});

it.each([
  [`bearer ${METRICS_TOKEN}`, 200],
  [`BEARER  ${METRICS_TOKEN}`, 200],
  [`Bearer ${METRICS_TOKEN.toUpperCase()}`, 401],
  [METRICS_TOKEN, 401],
])('answers /metrics with the authorization %j by %i', async (authorization, status) => {
  expect((await app.visitor.rest('GET', '/metrics', undefined, { authorization })).status).toBe(status);
});

const [TRACE, SPAN] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
it.each([
  [`00-${TRACE}-${SPAN}-01`, '01'],
  [`00-${TRACE}-${SPAN}-ff`, '03'],
  [`01-${TRACE}-${SPAN}-01-more`, '01'],
  [`00-${TRACE}-${SPAN}-01-more`, undefined],
  [`00-${TRACE}-${SPAN}-01-`, undefined],
  [`01-${TRACE}-${SPAN}-01more`, undefined],
  [`ff-${TRACE}-${SPAN}-01`, undefined],
])('continues the traceparent %s with the flags %s', async (traceparent, flags) => {
  const { headers } = await app.visitor.rest('GET', '/healthz', undefined, { traceparent });
  expect(new RegExp(`^00-${TRACE}-\\w{16}-(\\w\\w)$`).exec(headers.get('traceparent'))?.[1]).toBe(flags);
});
