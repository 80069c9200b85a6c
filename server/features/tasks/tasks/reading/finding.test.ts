import { describe, expect, it } from 'vitest';
import type { Context } from '#platform/context';
import { sql } from '#platform/database/sql';
import { makeBoard, query, send, startApp } from '#harness';
import { matchesTaskSearch } from '../index.ts';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben', { timeZone: 'America/Los_Angeles' })];

describe('search', () => {
  it('finds by identifier exactly, among what the person may see', async () => {
    await makeBoard(ana, Array(70).fill('Dig'), { key: 'QA' });
    const found = async (who, text) =>
      (await send(who, 'GET', `/tasks?s=${text}`)).tasks.map(({ identifier }) => identifier);
    expect(await found(ana, 'qa-7')).toEqual(['QA-7']);
    expect(await found(ana, 'QA-99999999999')).toEqual([]);
    expect(await found(ben, 'QA-7')).toEqual([]);
  });

  it('can be served by the trigram index', async () => {
    const url = new URL(app.databaseUrl);
    url.searchParams.set('options', '-c enable_seqscan=off');
    for (const search of ['Übergabe', 'QA-7']) {
      const condition = matchesTaskSearch({ runtime: { extensions: [] } } as Context, search, sql`true`);
      const { text, values } = sql`explain select from tasks t where ${condition}`.toQuery();
      expect(JSON.stringify(await query(url.href, text, values))).toContain('tasks_by_text');
    }
  });
});

describe('my tasks', () => {
  it("are those not done, across projects, grouped by the person's own day", async () => {
    const boards = [await makeBoard(ana), await makeBoard(ana)];
    app.clock.set('2027-03-01T12:00:00Z');
    for (const [at, title] of ['13', '11', '12'].entries())
      await boards[at % 2].addTask({ title, due_date: `2027-03-${title}`, assignee_id: ben.id });
    await boards[0].addTask({ title: 'undated', assignee_id: ben.id });
    await boards[0].addTask({ status: 'done', assignee_id: ben.id });
    await boards[0].addTask({ assignee_id: ana.id });

    // 19:00 on the 12th in Los Angeles.
    app.clock.set('2027-03-13T03:00:00Z');
    const titles = async (filter) =>
      (await send(ben, 'GET', `/my-tasks${filter}`)).tasks.map(({ title }) => title);
    expect(await titles('')).toEqual(['11', '12', '13', 'undated']);
    const groups = await Promise.all(
      ['overdue', 'today', 'upcoming', 'none'].map((due) => titles(`?due=${due}`)),
    );
    expect(groups).toEqual([['11'], ['12'], ['13'], ['undated']]);
  });
});
