import { describe, expect, it } from 'vitest';
import { freshDatabase, freshFolder, startApp } from '#harness';

const DEMO = { email: 'test@example.com', password: 'password123' };
const warningsOf = ({ logs }) =>
  logs.filter(({ level, msg }) => level === 'warn' && /demo|seed/.test(msg)).map(({ msg }) => msg);

describe('the demo seed', async () => {
  const app = await startApp({ SEED_DEMO: 'on' });

  it('loads once for two servers that start together', async () => {
    const settings = { SEED_DEMO: 'on', DATABASE_URL: await freshDatabase() };
    const [first] = await Promise.all([startApp(settings), startApp(settings)]);
    expect(await first.sql('select name from projects')).toEqual([{ name: 'Demo Project' }]);
  });

  it('does not come back once it is deleted', async () => {
    const demo = app.as((await app.visitor.rest('POST', '/api/auth/login', DEMO)).body);
    const [project] = (await demo.rest('GET', '/api/projects')).body.projects;
    await demo.rest('DELETE', `/api/projects/${project.id}`);
    expect((await (await app.startAnother()).as(demo).rest('GET', '/api/projects')).body.total).toBe(0);
  });

  it('brings a warning only while other machines can reach the account, even with SEED_DEMO off', async () => {
    const PUBLIC_URL = 'https://tasks.example.com';
    expect(warningsOf(app)).toEqual([]);
    expect(warningsOf(await startApp({ PUBLIC_URL }))).toEqual([]);
    expect(warningsOf(await app.startAnother({ PUBLIC_URL, SEED_DEMO: 'off' }))).toEqual([
      expect.stringContaining('other machines can reach it'),
    ]);
  });
});

describe("a team's own seed", async () => {
  // The account is there already, which spares each case a password hash.
  const empty = await startApp();
  await empty.person('Ana', { email: 'ana@example.com' });
  const TASKS = 'owner_email,project_slot,title,status,assignee_email,due_date\n';
  const FILES = {
    'users.csv': 'name,email,password\n',
    'projects.csv': 'owner_email,slot,name\nana@example.com,1,Garden\n',
    'tasks.csv': TASKS,
  };
  const seedWith = (app, files) =>
    app.startAnother({ SEED_DEMO: 'on', SEED_CSV_DIR: freshFolder({ ...FILES, ...files }) });

  it('is read as a German spreadsheet saves it, with a word on the encoding', async () => {
    const tasks =
      'Aufgaben\r\n\r\nOwner Email;Project Slot;Title;Status;Due Date\r\nAna@Example.com;1,0;Café öffnen;In Progress;01.02.2020\r\n;;;;\r\n';
    const app = await startApp();
    await app.person('Ana', { email: 'ana@example.com' });
    const seeded = await seedWith(app, { 'tasks.csv': Buffer.from(tasks, 'latin1') });
    expect(await app.sql('select title, status, due_date::text from tasks')).toEqual([
      { title: 'Café öffnen', status: 'in_progress', due_date: '2020-02-01' },
    ]);
    expect(warningsOf(seeded)).toEqual([expect.stringMatching(/tasks.csv .* read as windows-1252/)]);
  });

  it.each([
    ['users.csv', 'name,email,password\nBen,ben@example.com,short', /line 2: password: must be at least 8/],
    ['users.csv', 'name,password\n', /no header with the columns name, email, password/],
    ['projects.csv', `${FILES['projects.csv']}ana@example.com,1,Shed`, /line 3: slot: is used twice/],
    ['tasks.csv', `${TASKS}ana@example.com,1,Fine\n\nana@example.com,1,Dig,open`, /line 4: status: invalid/],
    ['tasks.csv', `${TASKS}ana@example.com,2,Dig`, /line 2: project_slot: is not a slot/],
    [
      'tasks.csv',
      `${TASKS}ana@example.com,1,Dig,,b\0@example.com`,
      /line 2: assignee_email: is not in users.csv/,
    ],
    ['tasks.csv', `${TASKS}ana@example.com,1,Dig,,,01/02/2027`, /line 2: due_date: use YYYY-MM-DD/],
    ['tasks.csv', `${TASKS}ana@example.com,1,Dig,,,,extra`, /more cells on line 2/],
    [
      'tasks.csv',
      `${TASKS}ana@example.com,1,Fine\nana@example.com,1,"Dig`,
      /quote that is never closed, from line 3/,
    ],
  ])('is refused whole for a bad %s (case %$)', async (file, content, problem) => {
    const starting = seedWith(empty, { [file]: content });
    await expect(starting).rejects.toThrow(file);
    await expect(starting).rejects.toThrow(problem);
    expect(await empty.sql('select from projects union all select from app_seed_state')).toEqual([]);
  });
});
