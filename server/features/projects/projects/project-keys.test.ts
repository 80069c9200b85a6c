import { range } from 'es-toolkit';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { cleanUp, formWith, send, startApp, transfer } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];
const create = (who, name, key?) => send(who, 'POST', '/projects', { name, key });
const keysLike = async (stem) =>
  (await app.sql('select key from projects where starts_with(key, $1) order by key', [stem])).map(
    ({ key }) => key,
  );

describe('a generated key', () => {
  it("differs from other people's, from those in the trash, and from chosen ones", async () => {
    const first = await create(ana, 'Website relaunch');
    expect([first.key, (await create(ben, 'Web shop')).key]).toEqual(['WEB', 'WEB2']);
    await send(ana, 'DELETE', `/projects/${first.id}`);
    await create(ana, 'Other', 'web3');
    expect((await create(ben, 'Webinars')).key).toBe('WEB4');
  });

  it('differs among projects that are made at once', async () => {
    const made = await Promise.all(range(8).map((index) => create(index % 2 ? ana : ben, 'Launch')));
    expect(new Set(made.map(({ key }) => key)).size).toBe(8);
  });

  it('neither takes nor waits for the key of an import that is under way', async () => {
    const blocker = new pg.Client(app.databaseUrl);
    await blocker.connect();
    cleanUp(() => blocker.end());
    await blocker.query('begin; lock tasks in share mode');
    const importing = transfer(ana, '/api/imports', { body: formWith('Moving.csv', 'Title\nPack\n') });
    const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await expect.poll(() => app.sql(waiting)).toHaveLength(1);

    expect((await create(ben, 'Movies')).key).toBe('MOV2');
    await blocker.query('commit');
    expect((await importing).status).toBe(201);
    expect(await keysLike('MOV')).toEqual(['MOV', 'MOV2']);
  });

  it('is unused for a seed too', async () => {
    await create(ana, 'Demolition');
    await app.startAnother({ SEED_DEMO: 'on' });
    expect(await keysLike('DEM')).toEqual(['DEM', 'DEM2']);
  });
});
