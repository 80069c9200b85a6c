import { isString } from 'es-toolkit';
import { defaultFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import type { Context } from '../context.ts';

/** Has each field that is marked `@Secret()` note its value on the context. */
export function noteSecrets(schema: GraphQLSchema): void {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()));
  for (const field of fields.filter(({ extensions }) => extensions.secret)) {
    const { resolve = defaultFieldResolver } = field;
    field.resolve = (root, args, ctx: Context, info) => {
      function noted(value: unknown): unknown {
        ctx.reply.secrets.push(...[value].flat().filter(isString));
        return value;
      }
      const value = resolve(root, args, ctx, info);
      return value instanceof Promise ? value.then(noted) : noted(value);
    };
  }
}
