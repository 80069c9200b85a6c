import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClientSchema, buildSchema, findBreakingChanges, getIntrospectionQuery } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Client, freshDatabase, query, readOpenApi, send, startApp, transfer, tryLogin } from '#harness';
import { restore } from '#harness/backup';
import { fingerprintsOf } from './fingerprints.ts';
import { openApiBreaks } from './openapi-breaks.ts';
import { operatorNames } from './operator-names.ts';

const releases = join(import.meta.dirname, 'releases');
const app = await startApp();
const { document } = await readOpenApi(app);
const schema = buildClientSchema(await app.visitor.gql(getIntrospectionQuery()));

describe.each(readdirSync(releases))('release %s', (release) => {
  const read = (name) => readFileSync(join(releases, release, name));

  it('has a GraphQL schema that still holds', () => {
    expect(findBreakingChanges(buildSchema(read('schema.graphql').toString()), schema)).toEqual([]);
  });

  it('has REST routes that still hold', () => {
    expect(openApiBreaks(JSON.parse(read('openapi.json')), document)).toEqual([]);
  });

  it('has commands, flags and settings that are all still there', () => {
    const released = JSON.parse(read('operator-names.json'));
    expect(released).toEqual(expect.arrayContaining(['taskflow serve --showcase', 'DATABASE_URL']));
    expect(released.filter((name) => !operatorNames.includes(name))).toEqual([]);
  });

  it('has an export that still imports', async () => {
    const reply = await transfer(await app.person(), '/api/imports', { body: read('export.zip') });
    expect(await reply.json()).toMatchObject({
      format: 'taskflow',
      counts: JSON.parse(read('contents.json')).counts,
    });
  });

  it('has a backup that restores whole, and is in working order', async () => {
    const DATABASE_URL = await freshDatabase({ empty: true });
    await restore(DATABASE_URL, read('backup.gz'));
    const { account, tables } = JSON.parse(read('contents.json'));
    expect(await fingerprintsOf((text) => query(DATABASE_URL, text), tables)).toEqual(tables);

    const restored = await startApp({ DATABASE_URL });
    const client = new Client(
      restored.url,
      (await tryLogin(restored, account.email, account.password)).body.token,
    );
    const [project] = (await send(client, 'GET', '/projects')).projects;
    const task = await send(client, 'POST', `/projects/${project.id}/tasks`, { title: 'After the upgrade' });
    expect((await send(client, 'GET', '/tasks?s=upgrade+after')).tasks).toMatchObject([{ id: task.id }]);
    const [{ id, size }] = await restored.sql('select id, size from attachments');
    expect((await (await transfer(client, `/api/attachments/${id}/content`)).arrayBuffer()).byteLength).toBe(
      Number(size),
    );
  });
});

describe('the check of REST routes', () => {
  const create = (doc) => doc.paths['/api/projects/{id}/tasks'].post;
  const bodyOf = (doc) => create(doc).requestBody.content['application/json'].schema;
  const after = (change) => {
    const changed = structuredClone(document);
    change(changed);
    return openApiBreaks(document, changed);
  };

  it.each([
    ['tasks is gone', (doc) => delete doc.paths['/api/tasks']],
    ['login now needs a token', (doc) => delete doc.paths['/api/auth/login'].post.security],
    ['no longer answers 201', (doc) => delete create(doc).responses[201]],
    ['body.priority is now required', (doc) => bodyOf(doc).required.push('priority')],
    ['body.title has a lower maxLength', (doc) => (bodyOf(doc).properties.title.maxLength = 9)],
    ['body.priority no longer takes null', (doc) => (bodyOf(doc).properties.priority = { type: 'string' })],
    ['parameters.s is gone', (doc) => (doc.paths['/api/users'].get.parameters = [])],
    ['tasks[].title is gone', (doc) => delete doc.components.schemas.Task.properties.title],
    [
      'title may now be null',
      (doc) => (doc.components.schemas.Task.properties.title.type = ['string', 'null']),
    ],
  ])('finds that %s', (message, change) => {
    expect(after(change)).toContainEqual(expect.stringContaining(message));
  });

  it('lets additions pass', () => {
    const add = (doc) => {
      bodyOf(doc).properties.mood = doc.components.schemas.Task.properties.mood = { type: 'string' };
      doc.paths['/api/moods'] = doc.paths['/api/tasks'];
    };
    expect(after(add)).toEqual([]);
  });
});
