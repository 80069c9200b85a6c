import { EntitySchema } from '@mikro-orm/core';
import { range } from 'es-toolkit';
import { expect, it } from 'vitest';
import { cleanUp, freshDatabase } from '#harness';
import { createLogger } from '../log.ts';
import { Database } from './database.ts';
import { sql, trusted } from './sql.ts';

const Note = new EntitySchema({
  name: 'Note',
  tableName: 'notes',
  properties: { id: { type: 'integer', primary: true, autoincrement: false }, text: { type: 'text' } },
});

const db = await Database.connect(await freshDatabase({ empty: true }), [Note], createLogger('silent'));
cleanUp(() => db.close());
await db.rows(sql`create table notes (id integer primary key, text text not null)`);

const preparedTexts = async () =>
  (await db.rows(sql`select statement from pg_prepared_statements`)).map(({ statement }) => statement);

it('still prepares a statement after any number of others, and keeps a bounded number', async () => {
  for (const n of range(1200)) await db.rows(trusted(`select ${n}`));
  const texts = await preparedTexts();
  expect(texts).toContain('select 1199');
  expect(texts).not.toContain('select 0');
  expect(texts.length).toBeLessThanOrEqual(500);
});

it("sends an entity's values as parameters of a prepared statement, whatever they hold", async () => {
  const text = String.raw`Why? \? ?? $1 'so'`;
  await db.transaction(async (_, em) => em.create(Note, { id: 1, text }));
  expect(await db.transaction((_, em) => em.find(Note, { text }))).toMatchObject([{ id: 1, text }]);
  expect(await preparedTexts()).toContain('insert into "notes" ("id", "text") values ($1, $2)');
});

it('fails with the same error for an entity, a statement, and one that nobody waits for, and stores nothing', async () => {
  const again = sql`insert into notes values (2, 'Second')`;
  const ways = [
    (_, em) => em.create(Note, { id: 2, text: 'Second' }),
    (store) => store.rows(again),
    (store) => store.write(again),
    (store) => (store.write(again), store.rows(sql`select`)),
  ];
  for (const repeat of ways) {
    const attempt = db.transaction(async (store, em) => {
      await store.rows(again);
      await repeat(store, em);
    });
    await expect(attempt).rejects.toMatchObject({
      code: '23505',
      message: 'duplicate key value violates unique constraint "notes_pkey"',
    });
  }
  expect(await db.rows(sql`select from notes where id = 2`)).toEqual([]);
});

it('still reads entities after another process has added a column', async () => {
  const read = () => db.transaction((_, em) => em.find(Note, { id: 7 }));
  await read();
  await db.rows(sql`alter table notes add later text`);
  expect(await read()).toEqual([]);
});
