import { defaultFieldResolver, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type ClassType, type NonEmptyArray } from 'type-graphql';
import type { Context } from '../context.ts';
import { ensure, unauthenticated } from '../errors.ts';

export function buildSchema(resolvers: ClassType[]): GraphQLSchema {
  const schema = buildSchemaSync({ resolvers: resolvers as NonEmptyArray<ClassType>, validate: false });
  const roots = [
    [schema.getQueryType(), 'Reads. Each shows only what the signed-in person may see.'],
    [schema.getMutationType(), 'Changes. Each is one transaction.'],
  ] as const;
  for (const [root, description] of roots) {
    if (!root) continue;
    root.description = description;
    for (const field of Object.values(root.getFields())) {
      if (!field.extensions.public) field.resolve = signedInOnly(field.resolve);
    }
  }
  return schema;
}

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Guards the roots alone: a type-graphql middleware would run for every field of every row. */
function signedInOnly(resolve: Resolver = defaultFieldResolver): Resolver {
  return (root, args, ctx, info) => {
    ensure(ctx.isSignedIn, unauthenticated);
    return resolve(root, args, ctx, info);
  };
}
