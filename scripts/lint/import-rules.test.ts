import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { root } from '../lib/run.js';
import { importZones } from './import-zones.js';

const LAYERS = 'import-x/no-restricted-paths';
const CYCLE = 'import-x/no-cycle';

const eitherSide = (side: string, base: string, top: string) => [
  [`${side}/${base}/a.ts`, '../features/ground/low/index.ts', LAYERS],
  [`${side}/${base}/b.ts`, `../${top}`, LAYERS],
  [`${side}/features/ground/low/a.ts`, '../high-up/index.ts', LAYERS],
  [`${side}/features/ground/low/b.ts`, `../../../${top}`, LAYERS],
  [`${side}/features/ground/low/c.ts`, `../../../${base}/errors.ts`],
  [`${side}/features/ground/low/d.ts`, '#harness', LAYERS],
  [`${side}/features/ground/low/d.test.ts`, '#harness'],
  [`${side}/features/ground/low/e.test.ts`, '../high-up/index.ts', LAYERS],
  [`${side}/features/ground/low/ping.ts`, './pong.ts', CYCLE],
  [`${side}/features/ground/low/pong.ts`, './ping.ts', CYCLE],
  [`${side}/features/ground/high-up/a.ts`, '../low/index.ts'],
  [`${side}/features/ground/high-up/b.ts`, '../low/inner.ts', LAYERS],
  [`${side}/features/ground/high-up/c.ts`, '../absent/index.ts', 'import-x/no-unresolved'],
  [`${side}/features/ground/high-up/d.ts`, '../../sky/cloud/index.ts', LAYERS],
  [`${side}/features/ground/unlisted/a.ts`, '../low/index.ts', LAYERS],
  [`${side}/features/sky/cloud/a.ts`, '../../ground/high-up/index.ts'],
  [`${side}/features/sky/high-up/a.ts`, '../../ground/low/index.ts', LAYERS],
  [`${side}/top/a.ts`, '../features/ground/high-up/index.ts'],
  [`${side}/top/b.ts`, '../features/ground/low/inner.ts', LAYERS],
];

const cases = [
  ...eitherSide('server', 'platform', 'app.ts'),
  ...eitherSide('client', 'shared', 'app/features.ts'),
  ['server/features/sky/cloud/b.ts', '#features/ground/low'],
  ['server/features/ground/low/f.ts', '#features/sky/cloud', LAYERS],
  ['server/platform/graphql/a.ts', '../http/tool.ts'],
  ['server/platform/http/a.ts', '../graphql/tool.ts', LAYERS],
  ['client/top/c.ts', '#platform/errors', LAYERS],
  ['server/top/c.ts', '../../client/shared/errors.ts', LAYERS],
  ['common/a.ts', '#platform/errors', LAYERS],
  ['common/b.ts', '../client/shared/errors.ts', LAYERS],
  ['migrations/a.ts', '#features/ground/low', LAYERS],
  ['migrations/b.ts', '#platform/errors'],
  ['client/features/sky/cloud/DownPage.vue', '@/features/ground/low/index.ts'],
  ['client/features/ground/low/UpPage.vue', '@/features/sky/cloud', LAYERS],
  ['client/features/ground/low/usePage.ts', './LoopPage.vue', CYCLE],
  ['client/features/ground/low/LoopPage.vue', './usePage.ts', CYCLE],
  ['client/features/ground/low/PingPage.vue', './PongPage.vue', CYCLE],
  ['client/features/ground/low/PongPage.vue', '@/features/ground/low/PingPage.vue', CYCLE],
].map(([file, imported, rule]) => ({ file, imported, rule }));

const project = realpathSync(mkdtempSync(join(tmpdir(), 'taskflow-lint-')));
const broken = new Map<string, unknown[]>();

function write(file: string, content = 'export default 1;') {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), content);
}

beforeAll(async () => {
  for (const path of ['package.json', 'eslint.config.js', 'scripts/lint/import-zones.js']) {
    cpSync(join(root, path), join(project, path));
  }
  symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'), 'junction');
  write('client/tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }');
  for (const list of ['server/app.ts', 'client/app/features.ts']) {
    write(list, 'export const areas = { ground: [low, highUp], sky: [cloud] };');
  }
  for (const file of [
    'server/platform/errors',
    'server/platform/http/tool',
    'server/platform/graphql/tool',
    'client/shared/errors',
    'tests/harness/index',
  ])
    write(`${file}.ts`);
  for (const side of ['server', 'client']) {
    for (const file of ['ground/low/index', 'ground/low/inner', 'ground/high-up/index', 'sky/cloud/index'])
      write(`${side}/features/${file}.ts`);
  }
  for (const { file, imported } of cases) {
    const code = `import it from '${imported}';\n`;
    write(
      file,
      file.endsWith('.vue')
        ? `<script setup lang="ts">\n${code}type Typed = 1;</script>`
        : `${code}export default it;`,
    );
  }

  const eslint = new ESLint({ cwd: project, overrideConfig: ts.configs.disableTypeChecked });
  for (const { filePath, messages } of await eslint.lintFiles(cases.map(({ file }) => file))) {
    const rules = messages.map(({ ruleId, message }) => ruleId ?? message);
    const file = relative(project, filePath).replaceAll('\\', '/');
    broken.set(
      file,
      rules.filter((rule) => !/^(vue|@typescript-eslint)\//.test(rule)),
    );
  }
});

afterAll(() => rmSync(project, { recursive: true }));

it.each(cases.filter(({ rule }) => rule))('$file may not import $imported', ({ file, rule }) => {
  expect(broken.get(file)).toEqual([rule]);
});

it.each(cases.filter(({ rule }) => !rule))('$file may import $imported', ({ file }) => {
  expect(broken.get(file)).toEqual([]);
});

it.each(['sql`update tasks set title = 1`', "insertRows(db, 'tasks', [])", 'em.create(Task, {})'])(
  'lets only tasks run %s',
  async (code) => {
    const eslint = new ESLint({ cwd: project, overrideConfig: ts.configs.disableTypeChecked });
    async function rulesIn(feature: string) {
      const [{ messages }] = await eslint.lintText(`export default ${code};`, {
        filePath: `server/features/${feature}/a.ts`,
      });
      return messages.map(({ ruleId }) => ruleId);
    }
    expect([await rulesIn('tasks/tasks'), await rulesIn('tasks/board')]).toEqual([
      [],
      ['no-restricted-syntax'],
    ]);
  },
);

it('wants the same areas, in the same order, on both sides', () => {
  write('client/app/features.ts', 'export const areas = { sky: [cloud], ground: [low, highUp] };');
  expect(() => importZones(project)).toThrow(
    "The server's areas are ground, sky, but the app's are sky, ground",
  );
});
