import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'es-toolkit';
import semver from 'semver';
import { expect, it } from 'vitest';
import { satisfies } from './node-version.js';
import { root } from './run.js';

const read = (file: string) => JSON.parse(readFileSync(join(root, file), 'utf8'));
const declared = read('package.json').engines.node;
const VERSIONS = range(16, 41).flatMap((major) => range(31).map((minor) => `${major}.${minor}.0`));

it('declares exactly the versions of Node that every locked package takes', () => {
  const { '': project, ...packages } = read('package-lock.json').packages;
  const ranges = [...new Set(Object.values(packages).flatMap(({ engines }) => engines?.node ?? []))];
  const parsed = ranges.map((each) => new semver.Range(each));
  const taken = VERSIONS.filter((version) => parsed.every((each) => each.test(version)));

  expect(VERSIONS.filter((version) => semver.satisfies(version, declared))).toEqual(taken);
  expect(VERSIONS.filter((version) => satisfies(version, declared))).toEqual(taken);
  expect(project.engines.node).toBe(declared);
});

it.each(['start', 'build', 'dev'])('%s refuses another Node first, in one line', (script) => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '22.11.0' })`;
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', pretend, `scripts/${script}.js`, '-V'],
    {
      cwd: root,
      encoding: 'utf8',
      timeout: 20_000,
    },
  );
  expect(stderr).toMatch(/^taskflow: this is Node 22\.11\.0, and TaskFlow needs .*22\.13 or a later 22.*\n$/);
  expect(status).toBe(1);
});
