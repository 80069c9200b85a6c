import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { waitFor } from '#platform/database/embedded/processes';
import type { Teardown } from '#platform/teardown';

export const nginxPath = ['nginx', '/usr/sbin/nginx'].find((path) => spawnSync(path, ['-v']).status === 0);

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs nginx as one process on a loopback port. `server` and `http` go into the blocks of those names. */
export async function startNginx(
  port: number,
  { server = '', http = '' },
  teardown: Teardown,
): Promise<void> {
  if (!nginxPath) throw new Error('nginx is not installed');
  const folder = mkdtempSync(join(tmpdir(), 'taskflow-nginx-'));
  teardown.add(() => rmSync(folder, { recursive: true, force: true }));
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
     http { access_log off; ${temporary.join(' ')} ${http} server { listen 127.0.0.1:${port}; ${server} } }`,
  );
  const nginx = spawn(nginxPath, ['-p', folder, '-c', 'nginx.conf', '-e', 'error.log'], { stdio: 'inherit' });
  const ended = once(nginx, 'close');
  teardown.add(() => (nginx.kill(), ended));

  let isListening = false;
  await waitFor('nginx to listen', () => {
    const socket = connect(port, '127.0.0.1', () => ((isListening = true), socket.end())).on(
      'error',
      () => undefined,
    );
    return isListening;
  });
}
