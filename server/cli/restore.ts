import { createReadStream } from 'node:fs';
import { Command } from 'commander';
import { loadSettings } from '#platform/config/settings';
import { BackupReader, restoreBackup } from '#features/data/backup';
import { withDatabase } from './database.ts';

export const restoreCommand = new Command('restore')
  .description('load a backup into an empty database, wholly or not at all')
  .argument('<file>', 'a file from taskflow backup, or - for standard input')
  .action(async (path: string) => {
    const settings = loadSettings();
    const source = path === '-' ? process.stdin : createReadStream(path);
    try {
      const file = new BackupReader(source, path === '-' ? 'Standard input' : path);
      // Read first, so that a wrong file is refused before an embedded database is made for it.
      const manifest = await file.manifest();
      const { rows, tables, leftOut, applied } = await withDatabase(settings, (db) =>
        restoreBackup(db, file, manifest),
      );

      for (const object of leftOut) console.error(`taskflow: restored without ${object}`);
      console.log(`Restored ${rows} rows of ${tables} tables, as they were at ${manifest.createdAt}`);
      for (const name of applied) console.log(`Applied ${name}`);
      console.log('People stay signed in only if the JWT secret is the same as before.');
    } finally {
      source.destroy();
    }
  });
