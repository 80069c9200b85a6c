import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { root } from '../lib/run.js';

const LAYERS = 'import-x/no-restricted-paths';
const CYCLE = 'import-x/no-cycle';

const eitherSide = (side: string, base: string, top: string) => [
  [`${side}/${base}/a.ts`, '../features/low/index.ts', LAYERS],
  [`${side}/${base}/b.ts`, `../${top}`, LAYERS],
  [`${side}/features/low/a.ts`, '../high-up/index.ts', LAYERS],
  [`${side}/features/low/b.ts`, `../../${top}`, LAYERS],
  [`${side}/features/low/c.ts`, `../../${base}/tool.ts`],
  [`${side}/features/low/d.ts`, '../../../tests/harness/index.ts', LAYERS],
  [`${side}/features/low/d.test.ts`, '../../../tests/harness/index.ts'],
  [`${side}/features/low/e.test.ts`, '../high-up/index.ts', LAYERS],
  [`${side}/features/low/ping.ts`, './pong.ts', CYCLE],
  [`${side}/features/low/pong.ts`, './ping.ts', CYCLE],
  [`${side}/features/high-up/a.ts`, '../low/index.ts'],
  [`${side}/features/high-up/b.ts`, '../low/inner.ts', LAYERS],
  [`${side}/features/high-up/c.ts`, '../absent/index.ts', 'import-x/no-unresolved'],
  [`${side}/features/unlisted/a.ts`, '../low/index.ts', LAYERS],
  [`${side}/top/a.ts`, '../features/high-up/index.ts'],
  [`${side}/top/b.ts`, '../features/low/inner.ts', LAYERS],
];

const cases = [
  ...eitherSide('server', 'platform', 'app.ts'),
  ...eitherSide('client', 'shared', 'app/features.ts'),
  ['client/top/c.ts', '../../server/platform/tool.ts', LAYERS],
  ['server/top/c.ts', '../../client/shared/tool.ts', LAYERS],
  ['common/a.ts', '../server/platform/tool.ts', LAYERS],
  ['common/b.ts', '../client/shared/tool.ts', LAYERS],
  ['migrations/a.ts', '../server/features/low/index.ts', LAYERS],
  ['migrations/b.ts', '../server/platform/tool.ts'],
  ['client/features/high-up/DownPage.vue', '@/features/low/index.ts'],
  ['client/features/low/UpPage.vue', '@/features/high-up', LAYERS],
  ['client/features/low/usePage.ts', './LoopPage.vue', CYCLE],
  ['client/features/low/LoopPage.vue', './usePage.ts', CYCLE],
  ['client/features/low/PingPage.vue', './PongPage.vue', CYCLE],
  ['client/features/low/PongPage.vue', '@/features/low/PingPage.vue', CYCLE],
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
    write(list, 'export const features: Feature[] = [low, highUp];');
  }
  for (const file of ['server/platform/tool', 'client/shared/tool', 'tests/harness/index'])
    write(`${file}.ts`);
  for (const side of ['server', 'client']) {
    for (const file of ['low/index', 'low/inner', 'high-up/index']) write(`${side}/features/${file}.ts`);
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
