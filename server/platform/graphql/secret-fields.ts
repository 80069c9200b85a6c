import { defaultFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import type { Context } from '../context.ts';

/** Has each field that is marked `@Secret()` note on the context that the reply carries one. */
export function noteSecrets(schema: GraphQLSchema): void {
  const fields = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) => Object.values(type.getFields()));
  for (const field of fields.filter(({ extensions }) => extensions.secret)) {
    const { resolve = defaultFieldResolver } = field;
    field.resolve = (root, args, ctx: Context, info) => {
      ctx.reply.holdsSecret = true;
      return resolve(root, args, ctx, info);
    };
  }
}
