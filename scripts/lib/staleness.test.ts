import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { digestOf } from './build.js';
import { isInstalled, missingBinaries } from './install.js';

let project: string;
beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'taskflow-stale-'));
});
afterEach(() => rmSync(project, { recursive: true }));

function write(file: string, content: unknown) {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), JSON.stringify(content));
}

describe('an install', () => {
  const installed = { 'node_modules/a': { version: '1.0.0' } };
  const lock = (packages: object) => write('package-lock.json', { packages: { '': {}, ...packages } });

  beforeEach(() => {
    write('node_modules/a/package.json', {});
    write('node_modules/.package-lock.json', { packages: installed });
    lock(installed);
  });

  it('is kept when it lacks only optional packages', () => {
    lock({ ...installed, 'node_modules/a-darwin': { version: '1.0.0', optional: true } });
    expect(isInstalled(project)).toBe(true);
  });

  it('lacks the native code for this system when npm left it out, or its file is gone', () => {
    const here = { optional: true, os: [process.platform], cpu: [process.arch] };
    lock({
      'node_modules/whole': here,
      'node_modules/hollow': here,
      'node_modules/a/node_modules/@left/out': here,
      'node_modules/other-system': { ...here, os: ['plan9'] },
      'node_modules/other-processor': { ...here, cpu: ['z80'] },
      'node_modules/other-libc': { ...here, libc: ['bionic'] },
      'node_modules/not-native': { optional: true },
    });
    for (const name of ['whole', 'hollow']) write(`node_modules/${name}/package.json`, { main: 'it.node' });
    write('node_modules/whole/it.node', '');
    expect(missingBinaries(project)).toEqual(['hollow', '@left/out']);
  });

  it.each([
    ['the lockfile has another version', () => lock({ 'node_modules/a': { version: '1.0.1' } })],
    ['the lockfile has a new package', () => lock({ ...installed, 'node_modules/b': { version: '1.0.0' } })],
    ['a package was deleted', () => rmSync(join(project, 'node_modules/a'), { recursive: true })],
    ['npm did not finish', () => rmSync(join(project, 'node_modules/.package-lock.json'))],
  ])('is repeated when %s', (_, change) => {
    change();
    expect(isInstalled(project)).toBe(false);
  });
});

describe('a build', () => {
  const source = () => join(project, 'server/deep/a.ts');

  it.each([
    ['is kept when a source is only touched', () => utimesSync(source(), 1, 1), true],
    ['is kept when a test is added', () => write('server/a.test.ts', 1), true],
    ['is repeated when a source changes', () => write('server/deep/a.ts', 2), false],
    ['is repeated when a source is renamed', () => renameSync(source(), `${source()}x`), false],
    ['is repeated when a source is deleted', () => rmSync(source()), false],
  ])('%s', (_, change, same) => {
    write('server/deep/a.ts', 1);
    const before = digestOf(project, ['server']);
    change();
    expect(digestOf(project, ['server']) === before).toBe(same);
  });
});
