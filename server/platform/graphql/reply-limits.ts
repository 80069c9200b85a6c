import { type ExecutionResult, GraphQLError, type GraphQLSchema, isObjectType } from 'graphql';
import type { AppError } from '../errors.ts';
import { tooLarge } from './limits.ts';
import { isUnpagedList } from './measure.ts';

// What no look at a query can tell: how long its lists without pages are, and how long its texts.
const MAX_LIST_ITEMS = 30_000;
const MAX_CHARACTERS = 32_000_000;

/** By context. The routes' own operations have none. */
const itemsSoFar = new WeakMap<object, { count: number }>();

/** Makes each list without pages come back empty once a reply has too many items, which ends its work. */
export function countListItems(schema: GraphQLSchema): void {
  const fields = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !type.name.startsWith('__'))
    .flatMap((type) => (isObjectType(type) ? Object.values(type.getFields()) : []));
  for (const field of fields.filter(isUnpagedList)) {
    const { resolve } = field;
    if (!resolve) continue;
    field.resolve = (root, args, ctx: object, info) => {
      const [items, tally] = [resolve(root, args, ctx, info), itemsSoFar.get(ctx)];
      if (!tally) return items;
      const counted = (list: unknown): unknown =>
        Array.isArray(list) && (tally.count += list.length) > MAX_LIST_ITEMS ? [] : list;
      return items instanceof Promise ? items.then(counted) : counted(items);
    };
  }
}

export async function withinReplyLimits(
  ctx: object,
  execute: () => ExecutionResult | Promise<ExecutionResult>,
): Promise<ExecutionResult> {
  const tally = { count: 0 };
  itemsSoFar.set(ctx, tally);
  const result = await execute();
  if (tally.count > MAX_LIST_ITEMS)
    return refusal(tooLarge('ask for at most # items of lists without pages', MAX_LIST_ITEMS));
  // One long description can be named many times over, and is one string until the reply is written out.
  if (charactersIn(result.data) > MAX_CHARACTERS)
    return refusal(tooLarge('ask for at most # characters of text; use smaller pages', MAX_CHARACTERS));
  return result;
}

const refusal = (originalError: AppError): ExecutionResult => ({
  data: null,
  errors: [new GraphQLError(originalError.message, { originalError })],
});

function charactersIn(value: unknown): number {
  if (typeof value === 'string') return value.length;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += charactersIn(item);
  else if (typeof value === 'object')
    for (const key in value) count += key.length + charactersIn(value[key as never]);
  return count;
}
