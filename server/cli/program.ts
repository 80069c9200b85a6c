import { Command } from 'commander';
import { version } from '#platform/version';
import { backupCommand } from './backup.ts';
import { importCommand } from './import.ts';
import { migrateCommand } from './migrate.ts';
import { restoreCommand } from './restore.ts';
import { serveCommand } from './serve.ts';
import { userCommand } from './user.ts';

export const program = new Command('taskflow')
  .description(
    'A self-hosted team task manager. Settings come from the environment, .env and a YAML profile.',
  )
  .version(version)
  .addCommand(serveCommand, { isDefault: true })
  .addCommand(migrateCommand)
  .addCommand(backupCommand)
  .addCommand(restoreCommand)
  .addCommand(importCommand)
  .addCommand(userCommand);
