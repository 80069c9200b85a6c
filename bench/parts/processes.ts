import assert from 'node:assert/strict';
import { range, sumBy } from 'es-toolkit';
import { Teardown } from '#platform/teardown';
import { freePort, nginxPath, startNginx } from '#harness/nginx';
import { alternate, type Bench, ratios } from '../bench.ts';
import { idOf, removeAdditions } from '../dataset.ts';
import { call, drive } from '../load.ts';
import { describeRounds, printRow } from '../report.ts';
import { type Server, startProgram } from '../servers.ts';
import { mixed } from './memory.ts';

/** nginx in front of these, taking turns. Its usage is theirs together. */
async function behindNginx(servers: Server[], teardown: Teardown): Promise<Server> {
  const port = await freePort();
  const upstreams = servers.map(({ url }) => `server ${new URL(url).host};`).join(' ');
  const server =
    'location / { proxy_pass http://taskflow; proxy_http_version 1.1; proxy_set_header Connection ""; }';
  await startNginx(port, { http: `upstream taskflow { ${upstreams} keepalive 32; }`, server }, teardown);
  return {
    url: `http://127.0.0.1:${port}`,
    async usage() {
      const all = await Promise.all(servers.map(({ usage }) => usage()));
      const total = (name: keyof (typeof all)[number]): number => sumBy(all, (each) => each[name]);
      return { statements: total('statements'), cpuMs: total('cpuMs'), megabytes: total('megabytes') };
    },
  };
}

/** Each request goes to the other process than the one before. */
async function checkAgreement(both: Server): Promise<void> {
  const { id } = await call<{ id: string }>(both, {
    user: 0,
    method: 'POST',
    path: '/api/projects',
    body: { name: 'Shared' },
  });
  const [tasks, member] = [`/api/projects/${id}/tasks`, `/api/projects/${id}/members/${idOf('user', 1)}`];
  for (const n of range(20)) {
    await call(both, { user: 0, method: 'PUT', path: member, body: { role: 'editor' } });
    await call(both, { user: 1, method: 'POST', path: tasks, body: { title: 'Dig' } });
    assert.equal((await call<{ total: number }>(both, { user: 1, path: tasks })).total, n + 1);
    await call(both, { user: 0, method: 'DELETE', path: member });
    await assert.rejects(call(both, { user: 1, path: tasks }), /gave 404/);
  }
}

export async function processes({ db, databaseUrl, taskflow, rounds, seconds }: Bench): Promise<void> {
  if (!nginxPath) return console.error('Two processes are not measured, as nginx is not installed.');
  const teardown = new Teardown();
  try {
    const second = await startProgram('taskflow', databaseUrl, teardown);
    const [one, two] = [
      await behindNginx([taskflow], teardown),
      await behindNginx([taskflow, second], teardown),
    ];
    await checkAgreement(two);
    const [twos, ones] = await alternate(
      rounds,
      (length) => drive(two, mixed, seconds * length),
      (length) => drive(one, mixed, seconds * length),
    );
    const rates = (all: typeof ones): number[] => all.map(({ rate }) => rate);
    printRow(
      'Two processes behind nginx against one: mixed load',
      ratios(rates(twos), rates(ones)),
      undefined,
      describeRounds(twos),
      describeRounds(ones),
    );
  } finally {
    await teardown.run();
    await removeAdditions(db);
  }
}
