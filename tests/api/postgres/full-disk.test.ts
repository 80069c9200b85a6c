import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  appendFileSync,
  chmodSync,
  createWriteStream,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseSettings } from '#platform/config/settings';
import { createLogger } from '#platform/log';
import { writeBackup } from '#features/data/backup';
import {
  cleanUp,
  Client,
  csvOf,
  freshFolder,
  makeProject,
  makeTask,
  runTaskflow,
  send,
  startApp,
  transfer,
  tryImport,
} from '#harness';
import { withDatabase } from '../../../server/cli/database.ts';
import { startServer } from '../../../server/start.ts';

const mount = (folder: string, megabytes: number) =>
  spawnSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m,mode=755`, 'tmpfs', folder]).status === 0;

const trial = mkdtempSync(join(tmpdir(), 'taskflow-test-'));
const canMount = mount(trial, 1) && spawnSync('umount', [trial]).status === 0;
rmdirSync(trial);
if (!canMount) console.warn('Skipping the tests of a full disk: they need the right to mount a tmpfs.');

function smallDisk(megabytes: number) {
  const folder = freshFolder();
  expect(mount(folder, megabytes)).toBe(true);
  cleanUp(() => execFileSync('umount', ['--lazy', folder]));
  const filler = join(folder, 'filler');
  return {
    folder,
    fill: () => expect(() => appendFileSync(filler, Buffer.alloc(megabytes * 2 ** 20 + 1))).toThrow('ENOSPC'),
    free: () => rmSync(filler),
  };
}

const FULL = { code: 'UNAVAILABLE', error: "the database's disk is full" };

describe.skipIf(!canMount)('a full disk', () => {
  afterEach(() => vi.unstubAllEnvs());

  async function serve(DATA_DIR: string) {
    const settings = parseSettings({ DATA_DIR, HTTP_PORT: '0', RATE_LIMIT: 'off' });
    const server = await startServer(settings, createLogger('silent'));
    cleanUp(() => server.stop());
    return server;
  }

  it('under DATA_DIR is named to writers and at the start, and does not stop a backup to another disk', async () => {
    const disk = smallDisk(128);
    const DATA_DIR = disk.folder;
    const spare = freshFolder();
    chmodSync(spare, 0o755);
    const file = join(spare, 'all.gz');
    function expectBackup() {
      expect(gunzipSync(readFileSync(file)).includes('Keep me')).toBe(true);
      rmSync(file);
      expect(readdirSync(spare)).toEqual([]);
    }
    // The command takes seconds to load, so it is run once, at the end.
    const backUp = () =>
      withDatabase(parseSettings({ DATA_DIR }), (db) => writeBackup(db, createWriteStream(file)), {
        spareFolders: [DATA_DIR, spare],
      });

    const server = await serve(DATA_DIR);
    const demo = { email: 'test@example.com', password: 'password123' };
    const ana = new Client(
      server.url,
      (await send(new Client(server.url), 'POST', '/auth/login', demo)).token,
    );
    const project = await makeProject(ana);
    const task = await makeTask(ana, project, { title: 'Keep me' });
    disk.fill();

    const description = randomBytes(40_000).toString('hex');
    const write = () => ana.rest('POST', `/api/projects/${project.id}/tasks`, { title: 'More', description });
    expect(await write()).toMatchObject({ status: 503, body: FULL });
    const upload = await transfer(ana, `/api/tasks/${task.id}/attachments?name=a`, { body: description });
    expect([upload.status, await upload.json()]).toEqual([503, FULL]);
    expect((await ana.rest('GET', `/api/tasks/${task.id}`)).status).toBe(200);
    await backUp().then(expectBackup);

    // As when it cannot write its WAL. With the space of its lock file gone too, it cannot start again.
    const pidFile = join(DATA_DIR, 'postgres/postmaster.pid');
    const pid = parseInt(readFileSync(pidFile, 'utf8'));
    execFileSync('ln', [pidFile, join(DATA_DIR, 'keeps its space')]);
    process.kill(pid, 'SIGQUIT');
    await expect.poll(async () => (await ana.rest('GET', `/api/tasks/${task.id}`)).body).toEqual(FULL);
    disk.fill();
    await backUp().then(expectBackup);

    await server.stop();
    disk.fill();
    await expect(serve(DATA_DIR)).rejects.toThrow(`The disk of DATA_DIR ${DATA_DIR} is full.`);
    expect(readdirSync(DATA_DIR).filter((name) => /tmp|owner|room/.test(name))).toEqual([]);
    expect(await runTaskflow(['backup', file], { DATA_DIR })).toMatchObject({ code: 0, stderr: '' });
    expectBackup();

    disk.free();
    const again = new Client((await serve(DATA_DIR)).url, ana.token);
    expect((await makeTask(again, project, { description })).description).toBe(description);
  });

  it('is named when the first start runs out of room', async () => {
    const { folder } = smallDisk(2);
    await expect(serve(folder)).rejects.toThrow(`The disk of DATA_DIR ${folder} is full.`);
  });

  it('for temporary files is named to imports and exports', async () => {
    const ana = await (await startApp()).person();
    const project = await makeProject(ana);
    const disk = smallDisk(1);
    disk.fill();
    vi.stubEnv('TMPDIR', disk.folder);

    const refusal = { code: 'UNAVAILABLE', error: "the server's disk for temporary files is full" };
    expect(await tryImport(ana, csvOf('title', 'Dig'))).toMatchObject({ status: 503, body: refusal });
    expect(await ana.rest('GET', `/api/projects/${project.id}/export`)).toMatchObject({
      status: 503,
      body: refusal,
    });
  });
});
