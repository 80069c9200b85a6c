import { defaultFieldResolver, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type ClassType, type NonEmptyArray, type PubSub } from 'type-graphql';
import { ensureAdmitted, type Needs } from '../admission.ts';
import type { Context } from '../context.ts';
import { resolveFieldsDirectly } from './direct-fields.ts';
import { Instant } from './instant.ts';
import { countListItems } from './reply-limits.ts';
import { noteSecrets } from './secret-fields.ts';

// type-graphql insists on one, though every subscription brings its own stream.
const pubSub = {} as PubSub;

export function buildSchema(resolvers: ClassType[]): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: resolvers as NonEmptyArray<ClassType>,
    validate: false,
    // The check is a whole introspection at each start. Apollo validates the schema too, and the tests introspect it.
    skipCheck: true,
    pubSub,
    scalarsMap: [{ type: Date, scalar: Instant }],
  });
  resolveFieldsDirectly(schema);
  countListItems(schema);
  noteSecrets(schema);

  const roots = [
    [schema.getQueryType(), 'Reads. Each shows only what the signed-in person may see.'],
    [schema.getMutationType(), 'Changes. Each is one transaction.'],
    [schema.getSubscriptionType(), 'Streams, served by graphql-ws on the same path.'],
  ] as const;
  for (const [root, description] of roots) {
    if (!root) continue;
    root.description = description;
    for (const field of Object.values(root.getFields())) {
      if (field.extensions.public) continue;
      const needs = {
        signIn: field.extensions.signInOnly === true,
        writing: root === schema.getMutationType(),
      };
      field.resolve = guarded(needs, field.resolve);
      field.subscribe &&= guarded(needs, field.subscribe);
    }
  }
  return schema;
}

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Guards the roots alone: a type-graphql middleware would run for every field of every row. */
function guarded(needs: Needs, resolve: Resolver = defaultFieldResolver): Resolver {
  return (root, args, ctx, info) => {
    ensureAdmitted(ctx, needs);
    return resolve(root, args, ctx, info);
  };
}
