import { createHash } from 'node:crypto';
import ICAL from 'ical.js';
import { describe, expect, it, vi } from 'vitest';
import { cleanUp, makeAdministrator, makeProject, makeTask, setMember, startApp, updateTask } from '#harness';

const app = await startApp({ PUBLIC_URL: 'https://example.com/tasks/', APP_LOG_LEVEL: 'debug' });

const subscribe = async (person) => (await person.rest('POST', '/api/calendar-feed')).body.url;
/** Stands in for the proxy, which takes the sub-path off. */
const fetchFeed = (url, headers = {}) =>
  app.visitor.rest('GET', url.replace('https://example.com/tasks', ''), undefined, headers);

/** As read by ical.js, an independent parser. */
async function entriesAt(url) {
  const { status, text } = await fetchFeed(url);
  expect(status).toBe(200);
  return new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents('vevent')
    .map((each) => new ICAL.Event(each));
}
const titlesAt = async (url) => (await entriesAt(url)).map(({ summary }) => summary).sort();

async function withFeed(timeZone = 'UTC') {
  const ana = await app.person('Ana', { timeZone });
  const project = await makeProject(ana);
  const add = async (title, { dueDate = '2027-03-12', ...fields } = {}) =>
    updateTask(ana, await makeTask(ana, project, { title, assigneeId: ana.id }), { dueDate, ...fields });
  return { ana, project, add, url: await subscribe(ana) };
}

describe('a calendar feed', () => {
  it.each(['Pacific/Auckland', 'America/Los_Angeles'])(
    'has an all-day entry on each due date, with the server in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      cleanUp(() => vi.unstubAllEnvs());
      const { add, url } = await withFeed('America/Los_Angeles');
      // The clocks change in Los Angeles on 14 March, and in Auckland on 4 April.
      const days = ['1970-01-01', '2027-03-12', '2027-03-14', '2027-04-04', '2028-02-29', '9999-12-31'];
      for (const dueDate of days) await add(dueDate, { dueDate, startDate: '1969-01-01' });

      const entries = await entriesAt(url);
      expect(entries.map(({ summary }) => summary).sort()).toEqual(days);
      for (const { summary, startDate, duration } of entries)
        expect([startDate.toString(), startDate.isDate, duration.toString()]).toEqual([summary, true, 'P1D']);
    },
  );

  it('keeps a title with a newline and END:VEVENT as text', async () => {
    const { ana, project, add, url } = await withFeed();
    const title = `Dig\nEND:VEVENT\nBEGIN:VEVENT\nSUMMARY:a, b; c\\n ${'会议🌱'.repeat(40)}`;
    const task = await add('Dig');
    // Straight into the database, as an import or the Go service may have stored it.
    await app.sql('update tasks set title = $1 where id = $2', [`${title}\r\n\u0007!`, task.id]);
    await ana.rest('PATCH', `/api/projects/${project.id}`, { name: 'Garden\nEND:VCALENDAR' });

    const entries = await entriesAt(url);
    expect(entries.map(({ summary }) => summary)).toEqual([`${title}\n !`]);
    expect(entries[0].description).toContain('END:VCALENDAR');
    const lines = (await fetchFeed(url)).text.split('\r\n');
    expect(lines.filter((line) => line.startsWith('END:'))).toEqual(['END:VEVENT', 'END:VCALENDAR']);
    expect(lines.filter((line) => Buffer.byteLength(line) > 75 || /\p{Cc}/u.test(line))).toEqual([]);
  });

  it('keeps the sub-path in its own URL and in its links', async () => {
    const { project, add, url } = await withFeed();
    const task = await add('Dig');
    const link = `https://example.com/tasks/project/${project.id}?task=${task.id}`;
    const [entry] = await entriesAt(url);

    expect(url).toMatch(
      /^https:\/\/example\.com\/tasks\/api\/calendar-feed\/tasks\.ics\?token=tfc_[\w-]{43}$/,
    );
    expect(entry.component.getFirstPropertyValue('url')).toBe(link);
    expect(entry.description).toMatch(/^\w+-1 · Garden\n/);
    expect(entry.description).toContain(link);
  });

  it("holds only the person's open tasks that have a due date", async () => {
    const { ana, project, add, url } = await withFeed();
    await add('Open');
    await add('Begun', { status: 'IN_PROGRESS' });
    await add('Done', { status: 'DONE' });
    await add('Archived', { archived: true });
    await add('Undated', { dueDate: null });
    await add("Ben's", { assigneeId: (await app.person('Ben')).id });
    await ana.rest('DELETE', `/api/tasks/${(await add('Trashed')).id}`);
    expect(await titlesAt(url)).toEqual(['Begun', 'Open']);

    await ana.rest('DELETE', `/api/projects/${project.id}`);
    expect(await titlesAt(url)).toEqual([]);
  });

  it('answers 304 until a task changes, and then moves the same entry', async () => {
    const { ana, add, url } = await withFeed();
    const task = await add('Dig');
    const [before] = await entriesAt(url);
    const asked = { 'if-none-match': (await fetchFeed(url)).headers.get('etag') };
    expect((await fetchFeed(url, asked)).status).toBe(304);

    await updateTask(ana, task, { dueDate: '2027-03-15' });
    expect((await fetchFeed(url, asked)).status).toBe(200);
    const [after] = await entriesAt(url);
    expect([after.uid, after.startDate.toString()]).toEqual([before.uid, '2027-03-15']);
    expect(after.sequence).toBeGreaterThan(before.sequence);
  });

  it('keeps to the thousand tasks that are due nearest to today', async () => {
    const { ana, add, url } = await withFeed();
    const { id } = await add('Long ago', { dueDate: '1990-01-01' });
    await app.sql(
      `insert into tasks (id, project_id, number, title, search_text, status, column_id, position, priority,
         creator_id, assignee_id, due_date, created_at, updated_at)
       select gen_random_uuid(), project_id, 2000 + n, n, n, status, column_id, 'b' || (2000 + n), priority,
         $2, $2, current_date + n, now(), now()
       from tasks, generate_series(-400, 620) n where id = $1`,
      [id, ana.id],
    );
    const titles = await titlesAt(url);
    expect(titles).toHaveLength(1000);
    expect(titles).toEqual(expect.arrayContaining(['-400', '0', '599']));
    expect(titles).not.toContain('Long ago');
  });
});

describe('access to a calendar feed', () => {
  it('leaves out a project from which the person was removed, though its task is still theirs', async () => {
    const { ana, project, add } = await withFeed();
    const ben = await app.person('Ben');
    const task = await add('Dig', { assigneeId: ben.id });
    const url = await subscribe(ben);
    expect(await titlesAt(url)).toEqual(['Dig']);

    await setMember(ana, project, ben, 'removed');
    await app.sql('update tasks set assignee_id = $1 where id = $2', [ben.id, task.id]);
    await ana.rest('POST', `/api/tasks/${task.id}/comments`, { body: 'Ben has left' });
    expect(await titlesAt(url)).toEqual([]);
  });

  it('ends when the URL is replaced or revoked', async () => {
    const { ana, url } = await withFeed();
    const other = await withFeed();
    const second = await subscribe(ana);
    expect([(await fetchFeed(url)).status, (await fetchFeed(second)).status]).toEqual([404, 200]);

    expect((await ana.rest('DELETE', '/api/calendar-feed')).status).toBe(204);
    expect([(await fetchFeed(second)).status, (await fetchFeed(other.url)).status]).toEqual([404, 200]);
    expect((await ana.rest('GET', '/api/calendar-feed')).body).toEqual({ feed: null });
    expect((await ana.rest('GET', '/api/calendar-feed/tasks.ics')).body.fields).toEqual({
      token: 'is required',
    });
  });

  it('ends with the account, and does not return with it', async () => {
    const [{ ana, url }, marked] = [await withFeed(), await withFeed()];
    const admin = await makeAdministrator(app, await app.person());
    for (const is_active of [false, true]) {
      expect((await admin.rest('PATCH', `/api/admin/accounts/${ana.id}`, { is_active })).status).toBe(200);
      expect((await fetchFeed(url)).status).toBe(404);
    }

    await app.sql('update users set deactivated_at = now() where id = $1', [marked.ana.id]);
    expect((await fetchFeed(marked.url)).status).toBe(404);
  });

  it('is by a secret that is not stored, logged, shown again or good for anything else', async () => {
    const { ana, url } = await withFeed();
    const token = new URL(url).searchParams.get('token');
    const feedOf = async () => (await ana.rest('GET', '/api/calendar-feed')).body.feed;
    expect(await feedOf()).toEqual({ created_at: expect.any(String), last_used_at: null });
    const reqId = (await fetchFeed(url)).headers.get('x-request-id');
    expect(await feedOf()).toEqual({ created_at: expect.any(String), last_used_at: expect.any(String) });

    const stored = await app.sql('select * from calendar_feeds where user_id = $1', [ana.id]);
    expect(stored[0].digest).toBe(createHash('sha256').update(token).digest('hex'));
    await expect.poll(() => JSON.stringify(app.logs)).toContain(reqId);
    expect(JSON.stringify([stored, app.logs])).not.toContain(token);
    expect((await app.as({ token }).rest('GET', '/api/tasks')).status).toBe(401);
  });

  it('cannot be given or ended by an API token', async () => {
    const { ana } = await withFeed();
    const script = app.as({ token: (await ana.rest('POST', '/api/tokens', { name: 'Script' })).body.secret });
    for (const method of ['GET', 'POST', 'DELETE'])
      expect((await script.rest(method, '/api/calendar-feed')).status).toBe(403);
  });
});

it('holds a component, as the format demands, also when there is nothing to show', async () => {
  const { text } = await fetchFeed(await subscribe(await app.person()));
  const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents();
  expect(components.map(({ name }) => name)).toEqual(['vtimezone']);
});
