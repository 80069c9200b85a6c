import { readFileSync } from 'node:fs';
import bcrypt from 'bcrypt';
import { expect, it } from 'vitest';
import { Database } from '#platform/database/database';
import { Migrations } from '#platform/database/migrations';
import { createLogger } from '#platform/log';
import { DEMO, freshDatabase, PASSWORD, query, send, signInAsDemo, startApp } from '#harness';
import { entities } from '../../server/app.ts';

const [PUBLIC, OWN] = [DEMO.password, PASSWORD].map((password) => bcrypt.hashSync(password, 4));
const LAST_OF_0_1_0 = '20261221002300-projects-with-webhooks';

/** Starts on a database that release 0.1.0 left with these accounts, as `[email, hash, isSeeded]`. */
async function upgrade(accounts, more = 'select') {
  const DATABASE_URL = await freshDatabase({ empty: true });
  const db = await Database.connect(DATABASE_URL, entities, createLogger('silent'));
  const migrations = new Migrations(db);
  const released = (await migrations.names()).filter((name) => name <= LAST_OF_0_1_0);
  await migrations.transaction((_, up) => up(released)).finally(() => db.close());
  for (const account of accounts) {
    await query(
      DATABASE_URL,
      `insert into users (id, name, email, password_hash, is_seeded, search_text, created_at)
       values (gen_random_uuid(), 'Ana', $1, $2, $3, '', now())`,
      account,
    );
  }
  await query(DATABASE_URL, more);
  const app = await startApp({ DATABASE_URL });
  const [account] = await app.sql(`select is_administrator, is_seeded from users where email like 'ana@%'`);
  return { app, account, warnsOf: app.server.demo?.email };
}

const MAYA = ['maya@showcase.example', OWN, true];

it('warns of a demo account that got only another email in 0.1.0, and leaves keys as they were', async () => {
  const { app, account, warnsOf } = await upgrade(
    [['ana@example.com', PUBLIC, true], MAYA],
    `insert into projects (id, name, key, owner_id, search_text, created_at)
     select gen_random_uuid(), 'Web', 'WEB', id, '', now() from users`,
  );
  expect([account, warnsOf]).toEqual([{ is_administrator: false, is_seeded: true }, 'ana@example.com']);
  expect(await app.sql('select key from projects')).toEqual([{ key: 'WEB' }, { key: 'WEB' }]);
});

it.each([
  ['and its administrator', MAYA, true],
  ['but no administrator beside other people', ['ben@example.com', OWN, false], false],
])('makes one that got another password ordinary, %s', async (_, other, is_administrator) => {
  const { account, warnsOf } = await upgrade([['ana@example.com', OWN, true], other]);
  expect([account, warnsOf]).toEqual([{ is_administrator, is_seeded: false }, undefined]);
});

it("gives the Go service's projects different keys, and its demo account no way to administer", async () => {
  const DATABASE_URL = await freshDatabase({ empty: true });
  await query(DATABASE_URL, readFileSync(new URL('go-original.sql', import.meta.url), 'utf8'));
  await query(
    DATABASE_URL,
    `delete from tasks; delete from projects; update users set created_at = '2020-01-01';
     insert into users (name, email, password_hash) values ('Test User', '${DEMO.email}', '${PUBLIC}');
     insert into projects (name, owner_id) select name, id from (select id from users) owners, unnest('{Website,Web shop}'::text[]) name`,
  );
  const app = await startApp({ DATABASE_URL });
  const keys = await app.sql('select key from projects order by key');
  expect(keys.map(({ key }) => key)).toEqual(['WEB', 'WEB2', 'WEB3', 'WEB4']);

  const mal = { name: 'Mal', email: 'mal@example.com', password: PASSWORD };
  const { user } = await send(await signInAsDemo(app), 'POST', '/demo-account/claim', mal);
  expect(user.is_administrator).toBe(false);
});
