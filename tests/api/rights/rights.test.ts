import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { describe, expect, it } from 'vitest';
import {
  exampleRequest,
  makeAdministrator,
  makeStage,
  PRIVATE,
  readOpenApi,
  rootFieldsOf,
  sceneOn,
  selectionOf,
  send,
  setMember,
  startApp,
  subscribe,
} from '#harness';
import { ACCOUNT_ROWS } from './account-rows.ts';
import { PROJECT_ROWS } from './project-rows.ts';
import { CALLERS } from './rules.ts';

const app = await startApp({ WEBHOOK_ALLOW_PRIVATE: '127.0.0.1' });
const { operations: routes } = await readOpenApi(app);
const rootFields = rootFieldsOf(buildClientSchema(await app.visitor.gql(getIntrospectionQuery())));
const rows = [...ACCOUNT_ROWS, ...PROJECT_ROWS].flatMap(({ operations, ...row }) =>
  operations.map((operation) => ({ ...row, operation, name: operation.split('(')[0] })),
);

async function assemble() {
  const [owner, admin, viewer, assignee, removed, stranger] = await Promise.all(
    Array.from({ length: 6 }, () => app.person()),
  );
  const stage = await makeStage(app, owner);
  const { board, colleague: editor } = stage;
  await setMember(owner, board, admin, 'admin');
  await setMember(owner, board, viewer, 'viewer');
  await setMember(owner, board, removed, 'editor');
  await send(removed, 'POST', `${board.path}/tasks`, { title: PRIVATE, assignee_id: removed.id });
  await setMember(owner, board, removed, 'removed');
  await board.addTask({ title: PRIVATE, assignee_id: assignee.id });
  await makeAdministrator(app, stranger);
  const { secret } = await send(owner, 'POST', '/tokens', { name: 'Report', read_only: true });
  const readOnlyToken = app.as({ token: secret });
  const signedOut = app.visitor;
  return {
    stage,
    callers: { owner, admin, editor, viewer, assignee, removed, stranger, readOnlyToken, signedOut },
  };
}

async function firstOfStream(client, query) {
  const stream = subscribe(client, query);
  const ended = stream.ended.then(({ code, closeCode }) => ({
    code: code ?? (closeCode === 4403 ? 'UNAUTHENTICATED' : `closed with ${closeCode}`),
  }));
  const outcome = await Promise.race([
    ended,
    stream.first.then((value) => ({ text: JSON.stringify(value) })),
  ]);
  stream.unsubscribe();
  return outcome;
}

/** A row's operation as a function from a caller to the code of their refusal, if any, and all that they were sent. */
async function prepare(scene, { name, operation, body }) {
  const route = routes.find((each) => each.route === name);
  if (route) {
    const request = await exampleRequest(scene, route, body);
    return (client) =>
      request(client).then(({ status, body, text }) => ({
        code: status >= 300 ? body.code : undefined,
        text,
      }));
  }
  const { kind, field } = rootFields.find((each) => each.field.name === name);
  const query = `${kind} { ${await scene.fill(operation, JSON.stringify)} ${selectionOf(field.type)} }`;
  if (kind === 'subscription') return (client) => firstOfStream(client, query);
  return (client) =>
    client
      .rest('POST', '/graphql', { query })
      .then(({ body, text }) => ({ code: body.errors?.[0].extensions.code, text }));
}

const eventCount = async () => (await app.sql('select count(*) from events'))[0].count;

describe('the table of rights', () => {
  it('has one row for each query, mutation, subscription and route', () => {
    const all = [...rootFields.map(({ field }) => field.name), ...routes.map(({ route }) => route)];
    expect(rows.map(({ name }) => name).sort()).toEqual(all.sort());
  });

  let team;
  it.each(rows.map((row) => [row.name, row]))('holds for %s', async (_, row) => {
    const { rule, upsets, admittedAs, operation } = row;
    const answers = {};
    let attempt;
    // Those to be refused go first, and share one scene, which they must leave as it is.
    for (const caller of CALLERS.toSorted((a, b) => (rule[a] === 'ok') - (rule[b] === 'ok'))) {
      team ??= await assemble();
      attempt ??= await prepare(sceneOn(team.stage), row);
      const before = rule[caller] !== 'ok' && (await eventCount());
      const { code, text = '' } = await attempt(team.callers[caller]);
      answers[caller] = code === admittedAs ? 'ok' : (code ?? 'ok, with bad input');

      if (before) expect(await eventCount(), `events left by ${caller}`).toBe(before);
      const isOutside = ['removed', 'stranger', 'signedOut'].includes(caller);
      if (isOutside && !/invitation(Accept|Preview|s\/accept)/.test(operation))
        expect(text, caller).not.toContain(PRIVATE);
      // A row that a read-only token may run changes nothing.
      if (!code && rule.readOnlyToken !== 'ok') attempt = undefined;
      if (!code && upsets) team = undefined;
    }
    expect(answers).toEqual(rule);
  });
});
