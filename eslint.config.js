import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { importZones } from './scripts/lint/import-zones.js';

const root = import.meta.dirname;
const source = ['server/**/*.ts', 'common/**/*.ts', 'migrations/**/*.ts', 'client/**/*.{ts,vue}'];
const tests = ['**/*.test.ts', 'tests/**'];

const zones = importZones(root);
const noTestCode = {
  target: ['server', 'common', 'migrations', 'client'],
  from: 'tests',
  message: 'Only tests use tests/.',
};
const restrictImports = (all) => ({
  'import-x/no-restricted-paths': ['error', { basePath: root, zones: all }],
});

export default defineConfig(
  globalIgnores(['dist/', 'plugins/', '**/generated/', 'test-results/', 'playwright-report/']),
  {
    name: 'all code',
    files: ['**/*.{js,ts,vue}'],
    extends: [js.configs.recommended, ts.configs.strict],
    // Reads a component's script, also when the cycle check comes upon one from a .ts file.
    languageOptions: { parserOptions: { parser: ts.parser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', 300],
      // The type checker knows the globals of each side.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_$', ignoreRestSiblings: true },
      ],
    },
  },
  {
    name: 'imports',
    files: ['**/*.{js,ts,vue}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.js', '.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: `${root}/client/tsconfig.json` })],
    },
    rules: {
      ...restrictImports(zones),
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // The rules above pass over an import that they cannot follow.
      'import-x/no-unresolved': ['error', { ignore: ['^virtual:'] }],
    },
  },
  {
    name: 'source',
    files: source,
    ignores: tests,
    extends: [ts.configs.strictTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: root, extraFileExtensions: ['.vue'] },
    },
    rules: {
      ...restrictImports([...zones, noTestCode]),
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // type-graphql's classes describe shapes, which plain objects fill.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
    },
  },
  {
    name: 'only tasks writes the task tables',
    files: ['server/**/*.ts'],
    ignores: [...tests, 'server/features/tasks/tasks/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          String.raw`TemplateElement[value.raw=/(update|insert\s+into|delete\s+from)\s+(tasks|task_counts|task_people)\b/i]`,
          "CallExpression[callee.name='insertRows'] > Literal[value='tasks']",
          "CallExpression[callee.property.name=/^(create|insert|native)/] > Identifier[name='Task']",
        ].map((selector) => ({
          selector,
          message: 'Write tasks through the functions of the tasks feature.',
        })),
      ],
    },
  },
  {
    name: 'client',
    files: ['client/**/*.{ts,vue}'],
    ignores: tests,
    // An imported component has no type here; vue-tsc checks its uses.
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      'no-restricted-imports': [
        'error',
        { name: '@vue/apollo-composable', importNames: ['useQuery'], message: 'Use shared/api/useQuery.ts.' },
      ],
      // Apollo Client 3 marks as deprecated what has a replacement only in version 4.
      '@typescript-eslint/no-deprecated': ['error', { allow: ['Observable'] }],
    },
  },
  {
    name: 'components',
    files: ['**/*.vue'],
    extends: [vue.configs['flat/recommended-error']],
    rules: {
      'vue/block-lang': ['error', { script: { lang: 'ts' } }],
      'vue/no-bare-strings-in-template': 'error',
      // A prop's type already says whether it may be absent.
      'vue/require-default-prop': 'off',
      // These misjudge template refs, generics and props, whose types only vue-tsc knows.
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/no-unnecessary-type-arguments': 'off',
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
      '@typescript-eslint/no-useless-default-assignment': 'off',
    },
  },
  prettier,
);
