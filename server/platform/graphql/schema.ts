import { defaultFieldResolver, type GraphQLFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import {
  buildSchemaSync,
  getMetadataStorage,
  type ClassType,
  type NonEmptyArray,
  type PubSub,
} from 'type-graphql';
import { ensureAdmitted, type Needs } from '../admission.ts';
import type { Context } from '../context.ts';
import { Instant } from './instant.ts';
import { countListItems } from './reply-limits.ts';

// type-graphql insists on one, though every subscription brings its own stream.
const pubSub = {} as PubSub;

export function buildSchema(resolvers: ClassType[]): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: resolvers as NonEmptyArray<ClassType>,
    validate: false,
    pubSub,
    scalarsMap: [{ type: Date, scalar: Instant }],
  });
  readPlainFieldsDirectly(schema);
  countListItems(schema);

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

/** type-graphql gives every field a resolver. With none, a compiled query just reads the property. */
function readPlainFieldsDirectly(schema: GraphQLSchema): void {
  const { objectTypes, fieldResolvers } = getMetadataStorage();
  for (const { name, target, simpleResolvers } of objectTypes) {
    const type = schema.getType(name);
    if (!simpleResolvers || !isObjectType(type)) continue;
    const computed = fieldResolvers
      .filter((each) => each.getObjectType?.() === target || each.target === target)
      .map((each) => each.schemaName);
    for (const field of Object.values(type.getFields()))
      if (!computed.includes(field.name)) field.resolve = undefined;
  }
}

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Guards the roots alone: a type-graphql middleware would run for every field of every row. */
function guarded(needs: Needs, resolve: Resolver = defaultFieldResolver): Resolver {
  return (root, args, ctx, info) => {
    ensureAdmitted(ctx, needs);
    return resolve(root, args, ctx, info);
  };
}
