import { randomUUID } from 'node:crypto';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { expect, it } from 'vitest';
import {
  exampleRequest,
  makeAdministrator,
  makeResetToken,
  makeStage,
  PASSWORD,
  readOpenApi,
  rootFieldsOf,
  sceneOn,
  selectionOf,
  startApp,
  startMailServer,
} from '#harness';
import { ACCOUNT_ROWS } from '../rights/account-rows.ts';
import { PROJECT_ROWS } from '../rights/project-rows.ts';
import { RULES } from '../rights/rules.ts';

const app = await startApp({ WEBHOOK_ALLOW_PRIVATE: '127.0.0.1', ...(await startMailServer()).settings });
const { operations: routes } = await readOpenApi(app);
const mutations = rootFieldsOf(buildClientSchema(await app.visitor.gql(getIntrospectionQuery())))
  .filter(({ kind }) => kind === 'mutation')
  .map(({ field }) => field);

const writes = [...ACCOUNT_ROWS, ...PROJECT_ROWS]
  .flatMap(({ operations, ...row }) =>
    operations.map((operation) => ({ ...row, operation, name: operation.split('(')[0] })),
  )
  .filter(
    ({ name }) => /^(POST|PUT|PATCH|DELETE) /.test(name) || mutations.some((each) => each.name === name),
  );

/** These only hand out a token, and run again. */
const RUN_AGAIN = /login|refresh|renew/i;
const SECRET_FIELDS = ['token', 'refreshToken', 'refresh_token', 'secret', 'url'];

// Jobs are put off, so that nothing changes in the background.
await app.sql(`
  create function put_off() returns trigger language plpgsql as $$ begin new.run_at = '2200-01-01'; return new; end $$;
  create trigger put_off before insert on graphile_worker._private_jobs for each row execute function put_off()`);
const letKeysBeStored = (isAllowed) =>
  app.sql(
    isAllowed
      ? 'alter table idempotency_keys drop constraint refuse'
      : 'alter table idempotency_keys add constraint refuse check (false) not valid',
  );

// An upload's bytes are stored ahead of its change, and purged if nothing claims them.
const tables = await app.sql(`
  select format('%I.%I', schemaname, tablename) as name from pg_tables
  where schemaname = 'public' and tablename not in ('attachment_files', 'attachment_chunks') or tablename = '_private_jobs'`);
const digests = tables.map(({ name }) => `(select sum(hashtext(t::text)) from ${name} t) as "${name}"`);
const contents = () => app.sql(`select ${digests.join()}`);

/** Good input, for the rows that the table of rights gives none. */
async function goodInput({ name }, owner) {
  const email = `${randomUUID()}@example.com`;
  const password = 'another long passphrase';
  const both = (field, input, body = input) => ({
    operation: `${field}(input: ${JSON.stringify(input).replace(/"(\w+)":/g, '$1:')})`,
    body,
  });
  if (/login/.test(name)) return both('login', { email: owner.email, password: PASSWORD });
  if (/register/.test(name)) return both('register', { name: 'New', email, password });
  if (/ResetRequest|forgot/.test(name))
    return { operation: `passwordResetRequest(email: "${email}")`, body: { email } };
  if (/reset/i.test(name))
    return both('passwordReset', { token: await makeResetToken(app, owner), password });
  const current = { current_password: PASSWORD };
  if (/email/.test(name))
    return both('emailChange', { email, currentPassword: PASSWORD }, { email, ...current });
  if (/password/.test(name))
    return both('passwordChange', { newPassword: password, currentPassword: PASSWORD }, current);
  if (!/demo/.test(name)) throw new Error(`${name} needs good input here`);
  await app.sql('update users set is_demo = false where is_demo');
  await app.sql('update users set is_demo = true, is_seeded = true where id = $1', [owner.id]);
  return both('demoAccountClaim', { name: 'Ana', email, password });
}

async function prepare(stage, { name, operation, body }) {
  const scene = sceneOn(stage);
  const route = routes.find((each) => each.route === name);
  if (route) return exampleRequest(scene, route, body);
  const { type } = mutations.find((each) => each.name === name);
  const query = `mutation { ${await scene.fill(operation, JSON.stringify)} ${selectionOf(type)} }`;
  return (client) => client.rest('POST', '/graphql', { query });
}

function secretsIn({ text }) {
  const secrets: string[] = [];
  const blanked =
    text &&
    JSON.parse(text, (key, value) =>
      SECRET_FIELDS.includes(key) && value ? (secrets.push(value), '') : value,
    );
  return { secrets, blanked };
}

const hasSucceeded = ({ status, body }) => status < 300 && !body?.errors;
const headOf = ({ status, headers }) => [
  status,
  ...['x-change-id', 'etag', 'content-type'].map((name) => headers.get(name)),
];

let shared;
it.each(writes.map((row) => [row.name, row]))(
  '%s is made with its key or not at all, and once',
  async (name, row) => {
    const needsInput = row.admittedAs || row.rule === RULES.demoAccountOnly;
    const newStage = async () => makeStage(app, await makeAdministrator(app, await app.person()));
    const stage = needsInput || row.upsets ? await newStage() : (shared ??= await newStage());
    const request = await prepare(stage, { ...row, ...(needsInput && (await goodInput(row, stage.owner))) });
    const caller =
      row.rule === RULES.anyone ? app.visitor : /accept/i.test(name) ? await app.person() : stage.owner;
    const keyed = caller.withKey();

    if (RUN_AGAIN.test(name)) {
      for (const reply of [await request(keyed), await request(keyed)])
        expect(secretsIn(reply).secrets, reply.text).not.toEqual([]);
      return;
    }

    const before = await contents();
    await letKeysBeStored(false);
    const failed = await request(keyed).finally(() => letKeysBeStored(true));
    expect(failed.status, failed.text).toBe(500);
    expect(await contents()).toEqual(before);

    const first = await request(keyed);
    expect(hasSucceeded(first), first.text).toBe(true);
    const after = await contents();
    const repeat = await request(keyed);
    expect(await contents()).toEqual(after);
    // The token that would be admitted is gone.
    if (/logout$/.test(name)) return expect(repeat.text).toContain('UNAUTHENTICATED');

    const { secrets, blanked } = secretsIn(first);
    expect([headOf(repeat), repeat.body ?? '']).toEqual([headOf(first), blanked]);
    expect([first, repeat].map(({ headers }) => headers.get('idempotent-replayed'))).toEqual([null, 'true']);
    for (const secret of secrets) {
      const holders = `select from idempotency_keys k where strpos(k::text || encode(body, 'escape'), $1) > 0`;
      expect(await app.sql(holders, [secret])).toEqual([]);
    }
  },
);

it('describes the header for every write, and for no read', () => {
  const takesKey = ({ parameters = [] }) => parameters.some(({ name }) => name === 'Idempotency-Key');
  expect(routes.filter(takesKey)).toEqual(routes.filter(({ method }) => method !== 'GET'));
});
