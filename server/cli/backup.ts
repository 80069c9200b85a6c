import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import { Command } from 'commander';
import { loadSettings } from '#platform/config/settings';
import { OperatorError } from '#platform/errors';
import { type Summary, writeBackup, writePrivateFile } from '#features/data/backup';
import { withDatabase } from './database.ts';

export const backupCommand = new Command('backup')
  .description('write the whole installation to one file, also while the server runs')
  .argument('<file>', 'the file to write or replace, or - for standard output')
  .action(async (file: string) => {
    const settings = loadSettings();
    const isPiped = file === '-';
    if (isPiped && process.stdout.isTTY) throw new OperatorError('Send the backup to a file or a pipe');
    // Opening it would make a new one.
    if (!settings.DATABASE_URL && !existsSync(join(settings.DATA_DIR, 'postgres'))) {
      throw new OperatorError(`DATA_DIR ${settings.DATA_DIR} holds no database, and DATABASE_URL is not set`);
    }

    // The first signal ends the backup in good order, which removes the unfinished file.
    const interrupt = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interrupt.abort());
    const spareFolders = isPiped ? [tmpdir()] : [tmpdir(), dirname(resolve(file))];
    const write = (output: Writable): Promise<Summary> =>
      withDatabase(settings, (db) => writeBackup(db, output, interrupt.signal), { spareFolders });
    const { rows, tables, leftOut } = await (isPiped ? write(process.stdout) : writePrivateFile(file, write));

    for (const object of leftOut) console.error(`taskflow: a backup does not hold ${object}`);
    if (!isPiped) console.log(`Wrote ${rows} rows of ${tables} tables to ${file}`);
  });
