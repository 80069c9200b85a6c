import { expect, it } from 'vitest';
import { freshDatabase, send, startApp, tryLogin } from '#harness';
import { Clock } from '#harness/clock';

const startShowcase = (settings, clock = new Clock()) => startApp(settings, clock, { showcase: true });
const signIn = async (app) => app.as((await tryLogin(app, 'test@example.com', 'password123')).body);

it('fills every view for the demo account, with nothing yet to come, and only once', async () => {
  const clock = new Clock();
  // Early on a Sunday, when no working hour of today has passed.
  const now = '2027-03-07T00:30:00.000Z';
  clock.set(now);
  const settings = {
    DATABASE_URL: await freshDatabase(),
    SEED_DEMO: 'on',
    SMTP_URL: 'smtp://127.0.0.1:1',
    MAIL_FROM: 'a@example.com',
  };
  const app = await startShowcase(settings, clock);
  const demo = await signIn(app);
  const projectsOf = async () => (await send(demo, 'GET', '/projects')).projects;
  const projects = await projectsOf();
  expect(projects.map(({ name }) => name)).toEqual(['Demo Project', 'Website relaunch', 'Hiking app 2.0']);

  const { project, myTasks, notifications } = await demo.gql(`{
    myTasks { totalCount }
    notifications(unread: true) { nodes { reason } }
    project(id: "${projects[2].id}") {
      columns { tasks { totalCount } }
      savedViews { name }
      forecast { reason sampledWeeks }
      stats { cycleTime { fromCreation } throughput { completed } ageing { days } workload { overdue } }
      tasks(first: 100) {
        nodes {
          startDate dueDate recurrence parent { id } labels { name } blockedBy { id }
          attachments { totalCount } comments { nodes { mentions { userId } } }
        }
      }
    }
  }`);
  const tasks = project.tasks.nodes;
  const { members } = await send(demo, 'GET', `/projects/${projects[2].id}/members`);
  const amounts = {
    myTasks: myTasks.totalCount,
    emptiestColumn: Math.min(...project.columns.map((column) => column.tasks.totalCount)),
    slowestWeek: Math.min(...project.stats.throughput.map((week) => week.completed)),
    views: project.savedViews.length,
    ageing: project.stats.ageing.length,
    overdue: project.stats.workload.filter((person) => person.overdue).length,
    ahead: tasks.filter((task) => task.startDate > now && task.dueDate > task.startDate).length,
    repeats: tasks.filter((task) => task.recurrence).length,
    subtasks: tasks.filter((task) => task.parent).length,
    labelled: tasks.filter((task) => task.labels.length).length,
    blocked: tasks.filter((task) => task.blockedBy.length).length,
    attached: tasks.filter((task) => task.attachments.totalCount).length,
    mentions: tasks.flatMap((task) => task.comments.nodes.flatMap((comment) => comment.mentions)).length,
  };
  expect(Object.keys(amounts).filter((name) => !(amounts[name] > 0))).toEqual([]);
  expect(new Set(members.map(({ role }) => role))).toEqual(new Set(['owner', 'admin', 'editor', 'viewer']));
  expect(new Set(notifications.nodes.map(({ reason }) => reason))).toEqual(
    new Set(['MENTIONED', 'ASSIGNED']),
  );
  expect(project.forecast).toEqual({ reason: null, sampledWeeks: 12 });
  expect(project.stats.cycleTime.fromCreation).toBe(0);

  expect(await app.sql('select from events where created_at > $1', [now])).toEqual([]);
  expect(await app.sql('select from notifications where mail_id is not null')).toEqual([]);
  expect((await tryLogin(app, 'maya@showcase.example', 'password123')).status).toBe(401);

  await startShowcase(settings, clock);
  expect(await projectsOf()).toEqual(projects);
});

it('gathers around a demo account that someone has claimed, with keys that are free', async () => {
  const app = await startApp({ SEED_DEMO: 'on' });
  const ana = await signIn(app);
  await send(ana, 'POST', '/demo-account/claim', {
    name: 'Ana',
    email: 'ana@example.com',
    password: 'her own words',
  });
  await send(ana, 'POST', '/projects', { name: 'Web shop' });
  expect((await startShowcase({ DATABASE_URL: app.databaseUrl })).server.demo).toBeUndefined();
  const { projects } = await send(ana, 'GET', '/projects');
  expect(projects.map(({ key }) => key).sort()).toEqual(['APP', 'DEM', 'WEB', 'WEB2']);
});

it('stops the start and leaves nothing behind when one of its addresses has an account', async () => {
  const app = await startApp();
  await app.person('Kenji', { email: 'kenji@showcase.example' });
  await expect(startShowcase({ DATABASE_URL: app.databaseUrl })).rejects.toThrow(
    '--showcase needs the address kenji@showcase.example',
  );
  expect(await app.sql('select name from users union all select key from app_seed_state')).toEqual([
    { name: 'Kenji' },
  ]);
});
