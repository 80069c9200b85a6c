import { buildClientSchema, isNonNullType, getIntrospectionQuery } from 'graphql';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createApi } from '../../server/app.ts';
import {
  formWith,
  makeAdministrator,
  makeAttachment,
  makeBoard,
  makeResetToken,
  setMember,
  startApp,
  startMailServer,
  transfer,
} from '../harness/index.ts';

const EXAMPLE_USER = '01990000-0000-7000-8000-000000000001';
const EXAMPLE_TASK = '01990000-0000-7000-8000-000000000003';
const EXAMPLE_COLUMN = '01990000-0000-7000-8000-000000000004';

const PUBLIC_QUERIES = ['invitationPreview', 'installation', 'passwordResetEmail'];

const app = await startApp();

describe('the GraphQL schema', async () => {
  const introspection = await app.visitor.gql(getIntrospectionQuery());

  it('describes every type, field, argument and enum value', () => {
    const undescribed = (part, path) => [
      ...(part.description ? [] : [path]),
      ...[part.fields, part.inputFields, part.enumValues, part.args]
        .flatMap((children) => children ?? [])
        .flatMap((child) => undescribed(child, `${path}.${child.name}`)),
    ];
    const types = introspection.__schema.types.filter(({ name }) => !name.startsWith('__'));
    expect(types.map(({ name }) => name)).toContain('Task');
    expect(types.flatMap((type) => undescribed(type, type.name))).toEqual([]);
  });

  it('asks for a token in every query but the public ones', async () => {
    for (const { name, args } of Object.values(buildClientSchema(introspection).getQueryType().getFields())) {
      if (PUBLIC_QUERIES.includes(name)) continue;
      const required = args.filter(({ type }) => isNonNullType(type)).map((arg) => `${arg.name}: "1"`);
      const given = required.length > 0 ? `(${required.join()})` : '';
      expect((await app.visitor.gqlError(`{ ${name}${given} { __typename } }`)).code, name).toBe(
        'UNAUTHENTICATED',
      );
    }
  });
});

describe('the OpenAPI document', async () => {
  const { body: document, text } = await app.visitor.rest('GET', '/api/openapi.json');
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method: method.toUpperCase(),
    })),
  );
  const routeOf = ({ method, path }) => `${method} ${path}`;
  const validatorOf = (schema) =>
    z.fromJSONSchema(
      JSON.parse(
        JSON.stringify({ ...schema, $defs: document.components.schemas }).replaceAll(
          '#/components/schemas/',
          '#/$defs/',
        ),
      ),
    );

  it('is OpenAPI 3.1 with every route, each under a declared tag and its own id', () => {
    expect(document.openapi).toMatch(/^3\.1\./);
    expect(operations.map(routeOf).sort()).toEqual(
      [...createApi().routes.map(routeOf), 'GET /healthz'].sort(),
    );
    expect(new Set(operations.flatMap(({ tags }) => tags))).toEqual(
      new Set(document.tags.map(({ name }) => name)),
    );
    expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  });

  it('asks for a bearer token exactly where the server does', async () => {
    expect(document.security).toEqual([{ bearerAuth: [] }]);
    expect(document.components.securitySchemes.bearerAuth).toMatchObject({ type: 'http', scheme: 'bearer' });
    for (const { method, path, security } of operations) {
      const { status } = await app.visitor.rest(method, path);
      expect(status === 401, `${method} ${path}`).toBe(security === undefined);
    }
  });

  it('resolves every reference', () => {
    const targets = new Set(Array.from(text.matchAll(/"\$ref":"(.*?)"/g), ([, target]) => target));
    expect(targets).toEqual(
      new Set(Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`)),
    );
  });

  it('lists the enums of bodies, filters and replies', () => {
    const { get, post } = document.paths['/api/projects/{id}/tasks'];
    for (const schema of [
      post.requestBody.content['application/json'].schema.properties.status,
      get.parameters.find(({ name }) => name === 'status').schema,
      document.components.schemas.Task.properties.status,
    ]) {
      expect(JSON.stringify(schema)).toContain('"enum":["todo","in_progress","done"]');
    }
  });

  it('has examples that the server takes, and schemas that its replies fit', async () => {
    const mail = await startMailServer();
    const demo = await startApp({ SEED_DEMO: 'on', WEBHOOK_ALLOW_PRIVATE: '127.0.0.1', ...mail.settings });
    const ana = await makeAdministrator(demo, await demo.person());
    const [ben, bystander] = [await demo.person(), await demo.person()];
    await makeResetToken(demo, bystander, 'from-the-link');
    for (const { method, path, requestBody, responses } of operations) {
      const who = path.includes('/auth/') ? await demo.person() : ana;
      const board = await makeBoard(ana);
      const [task, column] = [await board.addTask({}), await board.addColumn('Next')];
      await setMember(ana, board, ben, 'viewer');
      const ids = { projects: board.id, tasks: task.id, columns: column.id, changes: task.changeId };
      if (path === '/api/tokens/{id}')
        ids.tokens = (await ana.rest('POST', '/api/tokens', { name: 'Report' })).body.id;
      if (path.startsWith('/api/attachments')) ids.attachments = (await makeAttachment(ana, task)).id;
      if (requestBody?.content['multipart/form-data']) {
        const form = formWith('tasks.csv', 'Title\nDig\n');
        const sent = await transfer(ana, path.replace('{id}', task.id), { body: form });
        validatorOf(responses[201].content['application/json'].schema).parse(await sent.json());
        continue;
      }
      if (/^\/api\/(comments|notifications)\//.test(path)) {
        const say = (author) => author.rest('POST', `/api/tasks/${task.id}/comments`, { body: 'Hello' });
        ids.comments = (await say(ana)).body.id;
        await say(ben);
        ids.notifications = (await ana.rest('GET', '/api/notifications')).body.notifications[0].id;
      }
      if (path.startsWith('/api/webhook')) {
        // Its deliveries go to this server itself.
        const input = { name: 'Chat', url: demo.url, event_types: ['task.created'] };
        ids.webhooks = (await ana.rest('POST', `/api${board.path}/webhooks`, input)).body.id;
        ids['webhook-deliveries'] = (await ana.rest('POST', `/api/webhooks/${ids.webhooks}/test`)).body.id;
      }
      if (path.includes('/sign-ins/'))
        ids.auth = (await who.rest('GET', '/api/auth/sign-ins')).body.sign_ins[0].id;
      ids.admin = bystander.id;
      if (path.startsWith('/api/labels/'))
        ids.labels = (await ana.rest('POST', `/api${board.path}/labels`, { name: 'Chore' })).body.id;
      if (path.startsWith('/api/views/'))
        ids.views = (await ana.rest('POST', `/api${board.path}/views`, { name: 'All', filter: {} })).body.id;
      const { body: invitation } = await ana.rest('POST', `/api${board.path}/invitations`, {
        role: 'viewer',
      });
      ids.invitations = invitation.id;
      const blocker = path.includes('{blocker_id}') ? await board.addTask({}) : undefined;
      const { example, schema } = requestBody?.content['application/json'] ?? {};
      if (schema) validatorOf(schema).parse(example);
      const body = JSON.stringify(example)
        ?.replace(EXAMPLE_TASK, task.id)
        .replace(EXAMPLE_COLUMN, column.id)
        .replace(EXAMPLE_USER, ben.id)
        .replace('the-token-of-a-link', invitation.token);
      const reply = await who.rest(
        method,
        path
          .replace('{id}', ids[path.split('/')[2]])
          .replace('{user_id}', ben.id)
          .replace('{blocker_id}', blocker?.id),
        body,
      );
      const [status, { content }] = Object.entries(responses)[0];
      expect(reply.status, `${method} ${path}: ${reply.text}`).toBe(Number(status));
      if (content) expect(Object.keys(content)).toContain(reply.headers.get('content-type').split(';')[0]);
      if (reply.body) validatorOf(content['application/json'].schema).parse(reply.body);
    }
  });
});
