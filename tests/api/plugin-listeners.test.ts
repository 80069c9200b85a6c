import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packageRoot } from '#platform/paths';
import { knownEventTypes } from '#features/projects/projects';
import {
  Client,
  JWT_SECRET,
  makeProject,
  makeTask,
  pluginSource,
  serveTaskflow,
  startApp,
  withPlugins,
} from '#harness';
import { extensions } from '../../server/app.ts';

const EARS = `
  init(host) {
    const tell = (listener, event, attempt) => host.log.info({ listener, event, attempt }, 'heard');
    host.on('task.created', async (event, { attempt, signal }) => {
      tell('fickle', event, attempt);
      if (attempt > 1) return;
      if (event.task.title === 'Throw') throw 'not now';
      if (event.task.title === 'Hang') {
        await new Promise(() => (signal.onabort = () => tell('aborted', event, attempt)));
      }
    });
    host.on('*', (event, { attempt }) => tell('all', event, attempt));
    host.on('task.craeted', () => {});
    }`;

describe('listeners', async () => {
  const app = await startApp({ PLUGINS_TIMEOUT: '2', ...withPlugins({ ears: pluginSource('ears', EARS) }) });
  const ana = await app.person();
  const project = await makeProject(ana, { key: 'GAR' });
  const heard = ({ id }) => app.logs.filter(({ msg, event }) => msg === 'heard' && event.subjectId === id);
  const callsFor = (subject) =>
    heard(subject)
      .map(({ listener, attempt }) => `${listener} ${attempt}`)
      .sort();
  const drained = () => expect.poll(() => app.sql('select from graphile_worker.jobs')).toEqual([]);

  it('get the events of their types, with the payload that docs/developers/events.md describes', async () => {
    const task = await makeTask(ana, project, { dueDate: '2127-03-12' });
    await drained();
    expect([callsFor(project), callsFor(task)]).toEqual([['all 1'], ['all 1', 'fickle 1']]);
    const [{ event }] = heard(task);
    expect(event).toMatchObject({
      type: 'task.created',
      projectId: project.id,
      actorId: ana.id,
      before: null,
      after: { title: 'Dig' },
      task: { id: task.id, identifier: 'GAR-1', status: 'todo', dueDate: '2127-03-12' },
    });
    expect(heard(project)[0].event.task).toBeNull();
    expect(documentedUnder('The payload')).toEqual(Object.keys(event).sort());
    expect(documentedUnder('The task')).toEqual(Object.keys(event.task).sort());
  });

  it('run again after throwing or hanging, without failing the request or repeating the others', async () => {
    const thrown = await makeTask(ana, project, { title: 'Throw' });
    const hung = await makeTask(ana, project, { title: 'Hang' });
    await drained();
    expect(callsFor(thrown)).toEqual(['all 1', 'fickle 1', 'fickle 2']);
    expect(callsFor(hung)).toEqual(['aborted 1', 'all 1', 'fickle 1', 'fickle 2']);
    expect(app.logs.find(({ level }) => level === 'error')).toMatchObject({
      plugin: 'ears',
      eventId: heard(thrown)[0].event.id,
      err: { message: 'not now' },
    });
  });

  it('hear nothing of a change that fails at its commit', async () => {
    await app.sql(`
      create function refuse() returns trigger language plpgsql as $$ begin raise 'refused'; end $$;
      create constraint trigger refuse after insert on tasks initially deferred
        for each row when (new.title = 'Doomed') execute function refuse()`);
    const id = crypto.randomUUID();
    await expect(makeTask(ana, project, { id, title: 'Doomed' })).rejects.toThrow();
    expect(await app.sql('select from graphile_worker.jobs')).toEqual([]);
    expect(heard({ id })).toEqual([]);
  });

  it('are warned of a type that never occurs', () => {
    expect(app.logs.find(({ types }) => types)).toMatchObject({ level: 'warn', types: ['task.craeted'] });
  });
});

it('keeps a job from its live process, and through SIGKILL and a start without its plugin', async () => {
  const version = (listener) =>
    withPlugins({ slow: pluginSource('slow', `init(host) { host.on('task.created', ${listener}); }`) });
  const bare = await startApp();
  const doomed = await serveTaskflow({
    DATABASE_URL: bare.databaseUrl,
    JWT_SECRET,
    SEED_DEMO: 'off',
    PLUGINS_TIMEOUT: '600',
    ...version(`() => new Promise(() => host.log.info('begun'))`),
  });
  const ana = new Client(doomed.url, (await bare.person()).token);
  const task = await makeTask(ana, await makeProject(ana));
  await expect.poll(() => doomed.output.stdout).toContain('begun');

  // A decoy of a runner that is gone shows when a sweep has passed, which must leave the living one's job alone.
  await bare.sql(`select graphile_worker.add_job('decoy')`);
  await bare.sql(`
    update graphile_worker._private_jobs
    set locked_at = now() - interval '1 minute', locked_by = coalesce(locked_by, 'gone')`);
  const jobs = () =>
    bare.sql('select attempts, locked_by is not null as held from graphile_worker.jobs order by id');
  await expect.poll(async () => (await jobs())[1].held).toBe(false);
  expect((await jobs())[0]).toEqual({ attempts: 1, held: true });

  expect((await doomed.stop('SIGKILL')).stderr).not.toContain('DeprecationWarning');
  await expect.poll(async () => (await jobs())[0]).toEqual({ attempts: 1, held: false });
  const next = await bare.startAnother(
    version(`({ task }, { attempt }) => host.log.info({ task, attempt })`),
  );
  await expect
    .poll(() => next.logs.find((line) => line.task))
    .toMatchObject({ attempt: 2, task: { id: task.id } });
});

it('has every type of event in docs/developers/events.md', () => {
  expect(documentedUnder('Types')).toEqual(knownEventTypes({ runtime: { extensions } }));
});

/** The names in the first column of the tables under a heading. */
function documentedUnder(heading: string): string[] {
  const sections = readFileSync(join(packageRoot, 'docs/developers/events.md'), 'utf8').split(/^## /m);
  const cells = sections.find((text) => text.startsWith(`${heading}\n`)).match(/^\|[^|]*/gm);
  return Array.from(cells.join().matchAll(/`(.+?)`/g), ([, name]) => name).sort();
}
