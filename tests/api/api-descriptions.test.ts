import { getIntrospectionQuery } from 'graphql';
import { describe, expect, it } from 'vitest';
import {
  exampleRequest,
  makeAdministrator,
  makeResetToken,
  makeStage,
  readOpenApi,
  sceneOn,
  signInAsDemo,
  startApp,
  startMailServer,
} from '#harness';
import { createApi } from '../../server/app.ts';

const mail = await startMailServer();
const app = await startApp({ SEED_DEMO: 'on', WEBHOOK_ALLOW_PRIVATE: '127.0.0.1', ...mail.settings });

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
});

describe('the OpenAPI document', async () => {
  const { document, text, operations, validatorOf } = await readOpenApi(app);
  const routeOf = ({ method, path }) => `${method} ${path}`;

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
    await makeResetToken(app, await app.person(), 'from-the-link');
    let stage;
    for (const operation of operations) {
      const { route, requestBody, responses } = operation;
      stage ??= await makeStage(app, await makeAdministrator(app, await app.person()));
      const { example, schema } = requestBody?.content['application/json'] ?? {};
      if (schema) validatorOf(schema).parse(example);

      const caller = route.endsWith('demo-account/claim') ? await signInAsDemo(app) : stage.owner;
      const reply = await (await exampleRequest(sceneOn(stage), operation))(caller);
      const [status, { content }] = Object.entries(responses).find(
        ([code]) => code === `${reply.status}`,
      ) ?? ['none', {}];
      expect(status, `${route}: ${reply.text}`).toMatch(/^2/);
      if (content) expect(Object.keys(content)).toContain(reply.headers.get('content-type').split(';')[0]);
      if (reply.body) validatorOf(content['application/json'].schema).parse(reply.body);
      if (/logout$|hand-over$|^DELETE \/api\/projects\/\{id\}$/.test(route)) stage = undefined;
    }
  });
});
