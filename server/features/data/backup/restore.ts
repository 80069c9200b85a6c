import type { Database } from '#platform/database/database';
import { Migrations } from '#platform/database/migrations';
import { messageOf, OperatorError } from '#platform/errors';
import { version } from '#platform/version';
import type { BackupReader, Manifest } from './backup-file.ts';
import { prepareToCopy } from './catalogue.ts';
import { load } from './load.ts';
import type { Summary } from './summary.ts';
import { clearTarget } from './target.ts';

/** In one transaction: migrates to the backup's version, loads it, and applies the migrations made since. */
export async function restoreBackup(
  db: Database,
  file: BackupReader,
  manifest: Manifest,
): Promise<Summary & { applied: string[] }> {
  const migrations = new Migrations(db);
  await refuseNewer(file, manifest, await migrations.names());
  try {
    return await migrations.transaction(async (client, up) => {
      await prepareToCopy(client, 'local');
      await clearTarget(db, client);
      await up(manifest.migrations);
      // Damage first shows as a row that does not fit, so a fault of the file outranks any other.
      const summary = await load(client, file, manifest).finally(() => file.checkRest());
      return { ...summary, applied: await up() };
    });
  } catch (cause) {
    if (cause instanceof OperatorError) throw cause;
    throw new OperatorError(`The restore failed, and nothing was changed: ${messageOf(cause)}`, { cause });
  }
}

async function refuseNewer(file: BackupReader, manifest: Manifest, known: string[]): Promise<void> {
  const unknown = manifest.migrations.find((name) => !known.includes(name));
  if (!unknown && !isLater(manifest.release, version)) return;
  await file.checkRest();
  const sign = unknown ? `it has the migration ${unknown}` : `this is ${version}`;
  throw new OperatorError(
    `${file.name} is from a newer release of TaskFlow, ${manifest.release}: ${sign}. Upgrade first.`,
  );
}

function isLater(release: string, other: string): boolean {
  const numbersOf = (text: string): string => text.replace(/[-+].*/, '');
  return numbersOf(release).localeCompare(numbersOf(other), 'en', { numeric: true }) > 0;
}
