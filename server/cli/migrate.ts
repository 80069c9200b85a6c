import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Command } from 'commander';
import { loadSettings } from '#platform/config/settings';
import { writeMigration } from '#platform/database/migration-files';
import { Migrations } from '#platform/database/migrations';
import { openDatabase } from '#platform/database/open';
import { OperatorError } from '#platform/errors';
import { createLogger } from '#platform/log';
import { packageRoot } from '#platform/paths';
import { Teardown } from '#platform/teardown';
import { entities } from '../app.ts';
import { forEachPlugin, type Installation, revertPlugin } from './migrate-plugins.ts';

export const migrateCommand = new Command('migrate').description('inspect or change the database schema');

migrateCommand
  .command('up', { isDefault: true })
  .description("apply the pending migrations, and then the plugins' (the default)")
  .action(() =>
    withMigrations(async (migrations, installation) => {
      const applied = [
        ...(await migrations.up()),
        ...(await forEachPlugin(installation, (each) => each.up())),
      ];
      return applied.map((name) => `Applied ${name}`).join('\n') || 'Nothing to apply';
    }),
  );

migrateCommand
  .command('down')
  .description('revert the newest migration, losing the data that it made room for')
  .option('--plugin <name>', "revert this plugin's, in place of TaskFlow's own")
  .action(({ plugin }: { plugin?: string }) =>
    withMigrations(async (migrations, installation) => {
      const reverted = await (plugin === undefined ? migrations.down() : revertPlugin(installation, plugin));
      return reverted ? `Reverted ${reverted}` : 'Nothing to revert';
    }),
  );

migrateCommand
  .command('status')
  .description('list every migration as applied or pending')
  .action(() =>
    withMigrations(async (migrations, installation) => {
      const all = [
        ...(await migrations.status()),
        ...(await forEachPlugin(installation, (each) => each.status())),
      ];
      return all.map(({ name, applied }) => `${applied ? 'applied' : 'pending'}  ${name}`).join('\n');
    }),
  );

migrateCommand
  .command('create <name>')
  .description('write a migration from what differs between the entities and the database')
  .action((name: string) => {
    const sourceDir = join(packageRoot, 'migrations');
    if (!existsSync(sourceDir)) throw new OperatorError('migrate create works in a source checkout only');
    return withMigrations(async (migrations) => {
      const pending = (await migrations.status()).some(({ applied }) => !applied);
      if (pending) throw new OperatorError('Apply the pending migrations first, with: taskflow migrate up');
      const file = await writeMigration(sourceDir, name, await migrations.drift(), new Date());
      return `Wrote ${relative(process.cwd(), file)}`;
    });
  });

/** Prints what `work` reports. */
async function withMigrations(
  work: (migrations: Migrations, installation: Installation) => Promise<string>,
): Promise<void> {
  const teardown = new Teardown();
  try {
    const settings = loadSettings();
    const db = await openDatabase(settings, entities, {
      log: createLogger('warn'),
      teardown,
      attach: true,
    });
    console.log(await work(new Migrations(db), { settings, db }));
  } finally {
    await teardown.run();
  }
}
