import { writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { createSchema } from '../server/app.ts';

const header = '# Generated from the resolvers by `npm run generate`.\n\n';
writeFileSync('schema.graphql', `${header}${printSchema(lexicographicSortSchema(createSchema()))}\n`);
