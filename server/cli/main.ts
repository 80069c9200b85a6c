#!/usr/bin/env node
import { Command } from 'commander';
import { OperatorError } from '../platform/errors.ts';
import { version } from '../platform/version.ts';
import { backupCommand } from './backup.ts';
import { importCommand } from './import.ts';
import { migrateCommand } from './migrate.ts';
import { restoreCommand } from './restore.ts';
import { serveCommand } from './serve.ts';
import { userCommand } from './user.ts';

const program = new Command('taskflow')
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

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof OperatorError)) throw error;
  console.error(`taskflow: ${error.message}`);
  process.exitCode = 1;
}

// The work is done, but a timer or socket that a plugin left open would keep the process alive.
setTimeout(() => process.exit(), 1000).unref();
