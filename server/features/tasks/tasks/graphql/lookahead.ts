import {
  type FieldNode,
  getNamedType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  Kind,
  type SelectionSetNode,
} from 'graphql';

/**
 * The properties that a connection's rows must have for this query: the plain fields that it selects under `nodes`,
 * and what the others state with `Needs`. Undefined, for all of them, if one states nothing.
 */
export function propertiesOfNodes({
  fieldNodes,
  fragments,
  returnType,
}: GraphQLResolveInfo): Set<string> | undefined {
  const fieldsIn = (set: SelectionSetNode | undefined): FieldNode[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (node.kind === Kind.FIELD) return node;
      return fieldsIn((node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node)?.selectionSet);
    });
  const under = (nodes: readonly FieldNode[]): FieldNode[] =>
    nodes.flatMap(({ selectionSet }) => fieldsIn(selectionSet));

  const connection = getNamedType(returnType) as GraphQLObjectType;
  const fields = (getNamedType(connection.getFields().nodes?.type) as GraphQLObjectType).getFields();
  const properties = new Set<string>();
  for (const { name } of under(under(fieldNodes).filter((node) => node.name.value === 'nodes'))) {
    const field = fields[name.value];
    const needs = field?.resolve ? (field.extensions.needs as string[] | undefined) : [name.value];
    if (!needs) return undefined;
    for (const property of needs) properties.add(property);
  }
  return properties;
}
