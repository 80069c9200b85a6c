import {
  getNamedType,
  type GraphQLOutputType,
  type GraphQLSchema,
  isObjectType,
  isLeafType,
  isRequiredArgument,
} from 'graphql';

/** Every query, mutation and subscription. */
export function rootFieldsOf(schema: GraphQLSchema) {
  const types = {
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  };
  return Object.entries(types).flatMap(([kind, type]) =>
    Object.values(type?.getFields() ?? {}).map((field) => ({ kind, field })),
  );
}

/** Selects a type's plain fields and, of a payload or a connection, those of what it holds. */
export function selectionOf(output: GraphQLOutputType): string {
  const type = getNamedType(output);
  if (!isObjectType(type)) return '';
  const fields = Object.values(type.getFields())
    .filter(({ args }) => !args.some(isRequiredArgument))
    .filter((field) => /(Payload|Connection)$/.test(type.name) || isLeafType(getNamedType(field.type)));
  return `{ __typename ${fields.map((field) => `${field.name} ${selectionOf(field.type)}`).join(' ')} }`;
}
