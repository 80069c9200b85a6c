import { execFile, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, OperatorError } from '../../errors.ts';
import { type Binaries, postgresProcess, postgresUser } from './binaries.ts';

export const SUPERUSER = 'taskflow';

export const isOpenToPostgres = (folder: string): boolean =>
  !postgresUser.uid || spawnSync('test', ['-x', folder], postgresUser).status === 0;

/** Lets PostgreSQL's user pass through the data folder, without listing it or reading the secrets in it. */
export function admitPostgresUser(dataDir: string): void {
  if (!postgresUser.uid) return;
  fs.chmodSync(dataDir, fs.statSync(dataDir).mode | 0o011);
  if (isOpenToPostgres(dataDir)) return;
  throw new OperatorError(
    `DATA_DIR ${dataDir} is inside a folder closed to uid ${postgresUser.uid}, which runs PostgreSQL in place of root`,
  );
}

/** Creates the cluster unless it is there. It is built aside, so that an interrupted run leaves no half of one. */
export async function ensureCluster(clusterDir: string, binaries: Binaries, password: string): Promise<void> {
  if (fs.existsSync(clusterDir)) {
    ensureSameMajor(clusterDir, binaries);
    return;
  }

  const draft = fs.mkdtempSync(`${clusterDir}-new-`);
  const [data, passwordFile] = [join(draft, 'data'), join(draft, 'password')];
  try {
    fs.writeFileSync(passwordFile, password, { mode: 0o600 });
    const { uid, gid } = postgresUser;
    if (uid && gid) for (const path of [draft, passwordFile]) fs.chownSync(path, uid, gid);
    const initdb = (libcLocale: string): Promise<unknown> =>
      promisify(execFile)(
        binaries.path('initdb'),
        [
          ...['--pgdata', data, '--username', SUPERUSER, '--pwfile', passwordFile, '--auth=scram-sha-256'],
          ...[
            '--encoding=UTF8',
            `--locale=${libcLocale}`,
            '--locale-provider=builtin',
            '--builtin-locale=C.UTF-8',
          ],
        ],
        postgresProcess(draft),
      );
    // Under plain C the search index skips non-Latin text, so that is only for systems without C.UTF-8.
    await initdb('C.UTF-8').catch(() => initdb('C'));
    fs.renameSync(data, clusterDir);
  } catch (error) {
    // After its error, initdb says that it removes what it made.
    const lines = messageOf(error).trim().split('\n');
    const reason = lines.find((line) => /\b(FATAL|PANIC|error):/.test(line)) ?? lines.at(-1);
    throw new OperatorError(
      `The database could not be created in DATA_DIR ${dirname(clusterDir)}: ${reason}`,
    );
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function ensureSameMajor(clusterDir: string, { major }: Binaries): void {
  const stored = fs.readFileSync(join(clusterDir, 'PG_VERSION'), 'utf8').trim();
  if (stored === major) return;
  throw new OperatorError(
    `${clusterDir} was made by PostgreSQL ${stored}, but this TaskFlow embeds ${major}`,
  );
}
