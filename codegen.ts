import type { CodegenConfig } from '@graphql-codegen/cli';

const shared = {
  useTypeImports: true,
  enumsAsTypes: true,
  strictScalars: true,
  scalars: { CalendarDay: 'string', DateTimeISO: 'string' },
};
const preset = { preset: 'client', presetConfig: { fragmentMasking: false } } as const;

const config: CodegenConfig = {
  schema: 'schema.graphql',
  importExtension: '.ts',
  ignoreNoDocuments: true,
  generates: {
    // The operations that the REST routes run.
    'server/generated/': {
      ...preset,
      documents: ['server/features/**/*.ts', '!**/*.test.ts'],
      config: { ...shared, documentMode: 'string' },
    },
    'client/shared/generated/': {
      ...preset,
      documents: 'client/**/*.graphql',
      // The cache needs the type's name in whatever is written to it.
      config: { ...shared, nonOptionalTypename: true, skipTypeNameForRoot: true },
    },
  },
};

export default config;
