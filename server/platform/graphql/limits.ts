import { type DocumentNode, GraphQLError, type GraphQLSchema, parse } from 'graphql';
import { LRUCache } from 'lru-cache';
import { AppError, ensure, messageOf } from '../errors.ts';
import { measure, type Size } from './measure.ts';

export const QUERY_LIMITS: Size = { depth: 25, fields: 1000, aliases: 50, cost: 200_000 };
const MAX_TOKENS = 10_000;

const RULES: Record<keyof Size, string> = {
  depth: 'be at most # levels deep',
  fields: 'select at most # fields',
  aliases: 'have at most # aliases',
  cost: 'cost at most #; use smaller pages or fewer fields',
};

export const tooLarge = (rule: string, limit: number): AppError =>
  new AppError('TOO_LARGE', 'query too large', {
    fields: { query: `must ${rule.replace('#', limit.toLocaleString('en'))}` },
  });

/** A parsed query takes some hundred times the memory of its text, so the cache is bounded by that text. */
export const newDocumentCache = (): LRUCache<string, DocumentNode> =>
  new LRUCache({
    max: 300,
    maxSize: 300_000,
    sizeCalculation: ({ loc }) => Math.max(1, loc?.source.body.length ?? 1),
  });

/** Parses a query, to the same document for the same text. Throws TOO_LARGE past a limit, or else the syntax error. */
export type ReadQuery = (text: string, variables: unknown) => DocumentNode;

export function queryReader(schema: GraphQLSchema): ReadQuery {
  const documents = newDocumentCache();
  return (text, variables) => {
    const known = documents.get(text);
    try {
      const document = known ?? parse(text, { maxLexicalTokens: MAX_TOKENS });
      for (const size of measure(schema, document, { ...(variables as object) }))
        for (const name of Object.keys(RULES) as (keyof Size)[])
          ensure(size[name] <= QUERY_LIMITS[name], () => tooLarge(RULES[name], QUERY_LIMITS[name]));
      if (!known) documents.set(text, document);
      return document;
    } catch (error) {
      if (error instanceof RangeError) throw tooLarge(RULES.depth, QUERY_LIMITS.depth);
      if (error instanceof GraphQLError && messageOf(error).endsWith('Parsing aborted.'))
        throw tooLarge('have at most # tokens', MAX_TOKENS);
      throw error;
    }
  };
}
