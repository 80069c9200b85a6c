import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MigrationObject } from '@mikro-orm/core';
import { kebabCase } from 'es-toolkit';
import { OperatorError } from '../errors.ts';
import { codeExtension } from '../paths.ts';

const VERSION_LENGTH = 14;
const MIGRATION_NAME = /^\d{14}-[\w-]+$/;

export interface MigrationFile {
  name: string;
  /** Most starts run no migration, and are spared loading them all. */
  load(): Promise<MigrationObject['class']>;
}

/** Lists the migrations of every subfolder, in the order of the version that starts each file's name. */
export async function listMigrations(dir: string): Promise<MigrationFile[]> {
  const files = (await readdir(dir, { recursive: true }))
    .filter((file) => file.endsWith(codeExtension) && !file.endsWith('.d.ts'))
    .map((file) => ({ file, name: basename(file, codeExtension) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));

  files.forEach(({ file, name }, index) => {
    if (!MIGRATION_NAME.test(name)) {
      throw new OperatorError(`The migration ${file} must be named YYYYMMDDHHMMSS-what-it-does`);
    }
    const previous = files[index - 1];
    if (previous?.name.startsWith(name.slice(0, VERSION_LENGTH))) {
      throw new OperatorError(`The migrations ${previous.file} and ${file} have the same version`);
    }
  });

  return files.map(({ file, name }) => ({
    name,
    async load() {
      const module = (await import(pathToFileURL(join(dir, file)).href)) as {
        default: MigrationObject['class'];
      };
      return module.default;
    },
  }));
}

/** Writes a migration into this month's folder, and returns its path. */
export async function writeMigration(
  dir: string,
  title: string,
  steps: { up: string; down: string },
  now: Date,
): Promise<string> {
  const version = now.toISOString().replace(/\D/g, '').slice(0, VERSION_LENGTH);
  const name = `${version}-${kebabCase(title)}`;
  if (!MIGRATION_NAME.test(name))
    throw new OperatorError('Name the migration with letters, digits and dashes');
  const file = join(dir, version.slice(0, 4), version.slice(4, 6), `${name}.ts`);
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, template(steps), { flag: 'wx' });
  return file;
}

function template({ up, down }: { up: string; down: string }): string {
  const indent = (statements: string): string => statements.trim().replace(/\n+/g, '\n      ');
  return `import { Migration } from '@mikro-orm/migrations';

export default class extends Migration {
  override up(): void {
    this.addSql(\`
      ${indent(up)}
    \`);
  }

  override down(): void {
    this.addSql(\`
      ${indent(down)}
    \`);
  }
}
`;
}
