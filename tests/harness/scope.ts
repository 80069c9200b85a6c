import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, inject, onTestFinished, TestRunner } from 'vitest';
import { createDatabase, dropDatabase } from './postgres.ts';

/** Runs when the test ends or, if called at the top of a file, when the file does. Last first. */
export function cleanUp(step: () => unknown): void {
  const register = TestRunner.getCurrentTest() ? onTestFinished : afterAll;
  register(async () => void (await step()));
}

/** The URL of a new database, migrated unless it is to be empty. */
export async function freshDatabase({ empty = false } = {}): Promise<string> {
  const { adminUrl, templateUrl } = inject('postgres');
  const url = await createDatabase(adminUrl, empty ? undefined : templateUrl);
  cleanUp(() => dropDatabase(adminUrl, url));
  return url;
}

/** A temporary folder that holds these files, by their relative paths. */
export function freshFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'taskflow-test-'));
  cleanUp(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
