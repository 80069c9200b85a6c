import {
  assertValidSchema,
  extendSchema,
  getNamedType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isCompositeType,
  isObjectType,
  Kind,
  parse,
} from 'graphql';
import type { Context } from '#platform/context';
import type { Resolver, SchemaExtension } from './contract.ts';
import { canBeNamedById, resolverFor } from './resolvers.ts';

// Only what adds: a new enum value or input field would reach resolvers that do not know it.
const ALLOWED: Kind[] = [
  Kind.OBJECT_TYPE_DEFINITION,
  Kind.OBJECT_TYPE_EXTENSION,
  Kind.INPUT_OBJECT_TYPE_DEFINITION,
  Kind.ENUM_TYPE_DEFINITION,
];

/** A copy of `base` with what a plugin adds. It throws unless every part fits, and `base` stays as it was. */
export function extendedBy(base: GraphQLSchema, extensions: SchemaExtension[]): GraphQLSchema {
  if (extensions.length === 0) return base;
  const definitions = extensions.flatMap(({ typeDefs }) => parse(typeDefs).definitions);
  const refused = definitions.find(({ kind }) => !ALLOWED.includes(kind));
  if (refused) throw new Error(`typeDefs may hold type, input, enum and extend type, but no ${refused.kind}`);
  const schema = extendSchema(base, { kind: Kind.DOCUMENT, definitions });
  assertValidSchema(schema);

  const unused = resolversIn(extensions);
  for (const [type, field] of fieldsAdded(base, schema)) {
    const name = `${type.name}.${field.name}`;
    const resolver = unused.get(name);
    unused.delete(name);
    const result = getNamedType(field.type);
    if (type === schema.getSubscriptionType()) throw new Error(`${name}: a plugin cannot add subscriptions`);
    if (!resolver && base.getType(type.name)) throw new Error(`${name} has no resolver`);
    if (isCompositeType(result) && base.getType(result.name) && !canBeNamedById(result.name)) {
      throw new Error(`${name} cannot be a ${result.name}: of TaskFlow's types, use Task, Project or User`);
    }
    field.resolve = resolverFor(field.type, resolver, { writing: type === schema.getMutationType() });
    // A plugin writes through connections of its own, which would not see a transaction that is held open.
    field.extensions = { ...field.extensions, commitsByItself: true };
  }
  const [stray] = unused.keys();
  if (stray) throw new Error(`${stray} has a resolver, but is not a field that typeDefs adds`);
  return schema;
}

function resolversIn(extensions: SchemaExtension[]): Map<string, Resolver> {
  return new Map(
    extensions
      .flatMap(({ resolvers }) => Object.entries(resolvers))
      .flatMap(([type, fields]) =>
        Object.entries(fields).map(([field, resolver]) => [`${type}.${field}`, resolver] as const),
      ),
  );
}

function* fieldsAdded(
  base: GraphQLSchema,
  schema: GraphQLSchema,
): Generator<[GraphQLObjectType, GraphQLField<unknown, Context>]> {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    const former = base.getType(type.name);
    const known = isObjectType(former) ? former.getFields() : {};
    for (const field of Object.values(type.getFields())) if (!known[field.name]) yield [type, field];
  }
}
