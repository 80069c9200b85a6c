import { range } from 'es-toolkit';
import { buildClientSchema, getIntrospectionQuery, getNamedType, isObjectType } from 'graphql';
import { expect, it } from 'vitest';
import {
  formWith,
  makeAdministrator,
  makeStage,
  randomFor,
  readOpenApi,
  rootFieldsOf,
  sceneOn,
  selectionOf,
  startApp,
  templateOf,
  transfer,
} from '#harness';
import { replyOf } from '#harness/client';
import { valueMaker } from './values.ts';

const TRIES = Number(process.env.TEST_TRIES ?? 8);
const THINGS =
  'project column task blocker change label view attachment comment invitation webhook delivery apiToken account member notification signIn';
/** After these the scene is of no further use. */
const UPSETS =
  /logout|hand-?over|^DELETE \/api\/projects\/\{id\}$|projectDelete|projectUpdate|PATCH \/api\/projects/i;

const app = await startApp({ WEBHOOK_ALLOW_PRIVATE: '127.0.0.1' });
const { operations, validatorOf } = await readOpenApi(app);
const schema = buildClientSchema(await app.visitor.gql(getIntrospectionQuery()));

/** Runs `attempt` several times for each case, as an owner and administrator, and returns the share that succeeded. */
async function forEach(cases, nameOf, attempt) {
  let world;
  const successes = [];
  for (const each of cases) {
    const name = nameOf(each);
    if (!world) {
      const stage = await makeStage(app, await makeAdministrator(app, await app.person()));
      const scene = sceneOn(stage);
      world = { stage, ids: {} };
      for (const thing of THINGS.split(' ')) world.ids[thing] = await scene.idOf(thing);
    }
    // What is about to be deleted is made anew, so that the cases after this one still find theirs.
    const doomed = /delete|revoke|remove|undo/i.test(name) && sceneOn(world.stage);
    const ids = { ...world.ids };
    for (const thing of doomed ? ['task', 'column', 'label', 'view', 'change'] : [])
      if (name.toLowerCase().includes(thing) || name === 'undo') ids[thing] = await doomed.idOf(thing);
    const values = valueMaker(randomFor(name), ids);
    for (const _ of range(TRIES)) successes.push(await attempt(each, world.stage.owner, values));
    if (UPSETS.test(name)) world = undefined;
  }
  expect(app.logs.filter(({ level }) => level === 'error' || level >= 50)).toEqual([]);
  return successes.filter(Boolean).length / successes.length;
}

it('answers requests made from the OpenAPI document with no 500, and as the document says', async () => {
  const succeeded = await forEach(
    operations,
    ({ route }) => route,
    async (operation, client, values) => {
      const { method, path, parameters = [], requestBody, responses } = operation;
      const encode = (value) => encodeURIComponent(String(value).toWellFormed());
      const query = parameters.filter((each) => each.in === 'query');
      const search = values.ofJsonSchema({
        type: 'object',
        properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])),
      });
      const url = `${templateOf(path)
        .replace(/\$(\w+)/g, (_, thing) =>
          encode(values.id(thing.replace(/^trashed(.)/, (_, first) => first.toLowerCase()))),
        )
        .replace(/\{\w+\}/g, () => encode(values.text()))}?${Object.entries(search ?? {})
        .map((pair) => pair.map(encode).join('='))
        .join('&')}`;
      const json = requestBody?.content['application/json'];
      const body = json && JSON.stringify(values.ofJsonSchema(json.schema, '', 'task'));
      const reply =
        requestBody && !json
          ? await replyOf(
              await transfer(client, url, { body: formWith(values.text(), `Title\n${values.text()}`) }),
            )
          : await client.rest(method, url, body);

      const request = `${method} ${url.slice(0, 300)} ${body?.slice(0, 300)} gave ${reply.status} ${reply.text.slice(0, 300)}`;
      const described = responses[reply.status] ?? responses.default;
      expect.soft(reply.status, request).toBeLessThan(500);
      expect.soft(described, request).toBeDefined();
      const replySchema = reply.body && described?.content?.['application/json']?.schema;
      if (replySchema)
        expect.soft(validatorOf(replySchema).safeParse(reply.body).error?.message, request).toBeUndefined();
      return reply.status < 300;
    },
  );
  expect(succeeded).toBeGreaterThan(0.3);
}, 600_000);

it('answers operations made from the GraphQL schema with no internal error', async () => {
  const roots = rootFieldsOf(schema).filter(({ kind }) => kind !== 'subscription');
  // A field with arguments of its own is reached through the query that returns its type.
  const nested = roots.flatMap((root) => {
    const type = getNamedType(root.field.type);
    const fields = root.kind === 'query' && isObjectType(type) ? Object.values(type.getFields()) : [];
    return fields.filter(({ args }) => args.length > 0).map((inner) => ({ ...root, inner }));
  });

  const nameOf = ({ field, inner }) => [field.name, inner?.name].filter(Boolean).join('.');
  const succeeded = await forEach(
    [...nested, ...roots],
    nameOf,
    async ({ kind, field, inner }, client, values) => {
      const [declarations, variables] = [[], {}];
      function callOf({ name, args }, prefix) {
        const subject = name.startsWith('savedView')
          ? 'view'
          : THINGS.split(' ').find((thing) => name.startsWith(thing));
        const given = values.ofGraphqlFields(args, subject);
        const used = args.filter((arg) => arg.name in given);
        for (const { name, type } of used) {
          declarations.push(`$${prefix}${name}: ${type}`);
          variables[prefix + name] = given[name];
        }
        return used.length > 0
          ? `${name}(${used.map(({ name }) => `${name}: $${prefix}${name}`).join()})`
          : name;
      }
      const selection = inner
        ? `{ ${callOf(inner, 'inner_')} ${selectionOf(inner.type)} }`
        : selectionOf(field.type);
      const call = callOf(field, '');
      const query = `${kind} ${declarations.length > 0 ? `(${declarations.join()})` : ''} { ${call} ${selection} }`;
      const { status, body } = await client.rest('POST', '/graphql', { query, variables });

      // A value that does not fit its type is reported as INTERNAL too.
      const codes = (body.errors ?? []).map(({ extensions }) => extensions.code);
      const request = `${query.slice(0, 200)} with ${JSON.stringify(variables).slice(0, 400)}`;
      expect.soft(status, request).toBeLessThan(500);
      expect.soft(codes, request).not.toContain('INTERNAL');
      return codes.length === 0;
    },
  );
  expect(succeeded).toBeGreaterThan(0.3);
}, 600_000);
